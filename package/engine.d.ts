// What wasm-bindgen makes of src/js/. The shapes of the values that cross are in types.ts and figure.ts.

export class Files {
  add(name: string, bytes: Uint8Array): void;
}

export class Theory {
  static from_text(text: string): Theory;
  static from_files(files: Files): Theory;
  warnings(): unknown;
  prove(options: object): unknown;
  compare(options: object): unknown;
  justify(options: object): unknown;
  classify(options: object): unknown;
  svg(options: object): string;
  figure(options: object, width: number, height: number): unknown;
  free(): void;
}

export default function init(options: { module_or_path: URL | BufferSource }): Promise<unknown>;
