// <elucidate-proof>: a live figure in someone else's page.

import type { Figure, Reply } from './protocol.js';
import { ask, bytesOf } from './queue.js';

/** `scripts/package.mjs` fills these in. */
declare const STYLE: string;
declare const FONT: string;

const NAME = 'elucidate-proof';
const QUERY = ['measure', 'deriver', 'view', 'layout'];
/** In pixels: the most that a drawing takes on a slide, and the height that it is laid out for elsewhere. */
const HEIGHT = 400;
/** In seconds. The other figures of the page wait meanwhile. */
const TIME_LIMIT = 3;

const TEMPLATE = `<figure data-status="working"><div class="parts">
  <div class="editor" hidden>
    <label>Axioms<textarea spellcheck="false" autocapitalize="off"></textarea></label>
    <label>Goal<input spellcheck="false" autocapitalize="off" autocomplete="off"></label>
    <p class="note">Type A &lt;= B and r some C for A ⊑ B ⊓ ∃r.C.</p>
  </div>
  <div class="drawing">
    <div class="canvas" tabindex="0" role="group" aria-label="Drawing"><svg></svg></div>
    <div class="player" hidden>
      <p class="caption" aria-live="polite"></p>
      <button class="back">Back</button><button class="next">Next step</button>
    </div>
  </div></div>
  <figcaption><span class="goal"></span> <span class="summary" role="status">Working…</span></figcaption>
</figure>`;

/** Without the indentation that the host's markup gives it. */
function unindented(text: string): string {
  return text.trim().split('\n').map((line) => line.trim()).join('\n');
}

function define(): void {
  const style = new CSSStyleSheet();
  style.replaceSync(STYLE);
  // A font cannot be declared inside a shadow root.
  document.fonts.add(new FontFace('Elucidate STIX', bytesOf(FONT)));

  class ProofElement extends HTMLElement {
    static observedAttributes = ['goal', 'editable', 'steps', 'height', ...QUERY];

    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #contentWatch = new MutationObserver(() => this.#takeAxioms());
    readonly #sizeWatch = new ResizeObserver(() => this.#update());
    #figure: Figure | undefined;
    #step = 0;
    /** The latest request, in JSON. */
    #asked = '';

    constructor() {
      super();
      this.#root.adoptedStyleSheets = [style];
      this.#root.innerHTML = TEMPLATE;
      this.#part('.editor').addEventListener('input', () => this.#update());
      this.#part('.back').addEventListener('click', () => this.#showStep(this.#step - 1));
      this.#part('.next').addEventListener('click', () => this.#showStep(this.#step + 1));
      this.#part('svg').addEventListener('click', () => this.#showStep(this.#step + 1));
      for (const kind of ['keydown', 'keypress', 'keyup'] as const) {
        this.#part('figure').addEventListener(kind, (event) => this.#keepOwnKeys(event));
      }
    }

    connectedCallback(): void {
      // The parser may not have come to the content yet.
      this.#contentWatch.observe(this, { childList: true, characterData: true, subtree: true });
      this.#sizeWatch.observe(this);
      if (!this.#asked) this.#takeAxioms();
    }

    disconnectedCallback(): void {
      this.#contentWatch.disconnect();
      this.#sizeWatch.disconnect();
    }

    attributeChangedCallback(name: string, _before: string | null, value: string | null): void {
      if (name === 'goal') this.#part<HTMLInputElement>('input').value = value ?? '';
      this.#part('.editor').hidden = !this.hasAttribute('editable');
      this.#showStep(this.#step);
      // Once the other attributes are there too.
      queueMicrotask(() => this.#update());
    }

    #part<T extends Element = HTMLElement>(selector: string): T {
      return this.#root.querySelector(selector) as T;
    }

    /** Slides take any key for their own, since they cannot see that a field in here has the focus. */
    #keepOwnKeys(event: KeyboardEvent): void {
      const target = event.target as Element;
      const pressesButton = target.matches('button') && [' ', 'Enter'].includes(event.key);
      if (pressesButton || target.matches('textarea, input')) event.stopPropagation();
    }

    #takeAxioms(): void {
      const field = this.#part<HTMLTextAreaElement>('textarea');
      field.value = unindented(this.textContent ?? '');
      field.rows = Math.min(Math.max(field.value.split('\n').length, 2), 12);
      this.#update();
    }

    #update(): void {
      // A slide that is not displayed has no width yet.
      if (!this.isConnected || this.offsetWidth === 0) return;
      const pixels = /^\d+(px)?$/.exec(this.getAttribute('height') ?? '')?.[0];
      const height = pixels ? Number.parseInt(pixels) : HEIGHT;
      const query = Object.fromEntries(QUERY.map((name) => [name, this.getAttribute(name)]));
      const request = {
        axioms: this.#part<HTMLTextAreaElement>('textarea').value,
        query: { ...query, goal: this.#part<HTMLInputElement>('input').value, time_limit: TIME_LIMIT },
        width: Math.max(this.#part('.drawing').offsetWidth, 200),
        height: Math.max(height, 100),
      };
      this.#part('.canvas').style.maxHeight = pixels || this.#isOnSlide() ? `${request.height}px` : '';
      const asked = JSON.stringify(request);
      if (asked === this.#asked) return;
      this.#asked = asked;
      ask(this, { request, hear: (reply) => asked === this.#asked && this.#show(reply) });
    }

    #show(reply: Reply): void {
      // After an error the last drawing stays, dimmed.
      this.#part('figure').dataset.status = 'error' in reply ? 'error' : reply.figure.status;
      this.#part('.summary').textContent = 'error' in reply ? reply.error : reply.figure.summary;
      this.#part('.goal').hidden = 'error' in reply;
      if ('error' in reply) return;

      const { figure } = reply;
      const svg = this.#part<SVGSVGElement>('svg');
      svg.setAttribute('viewBox', `0 0 ${figure.width} ${figure.height}`);
      svg.setAttribute('width', String(Math.floor(figure.width * figure.scale)));
      svg.setAttribute('height', String(Math.floor(figure.height * figure.scale)));
      // The engine has escaped each text.
      svg.innerHTML = figure.elements;
      const isSameProof = this.#figure?.captions.join() === figure.captions.join();
      this.#figure = figure;
      this.#part('.goal').textContent = `${figure.goal}:`;
      this.#part<HTMLInputElement>('input').placeholder = figure.goal;
      this.#showStep(isSameProof ? this.#step : 0);
      // The goal comes last.
      if (!this.hasAttribute('steps')) this.#part('.canvas').scrollTop = this.getAttribute('view') === 'tree' ? 0 : svg.clientHeight;
      // reveal.js has centred the slide while the figure was empty, and does so again when the window is resized.
      if (this.#isOnSlide()) dispatchEvent(new Event('resize'));
    }

    #isOnSlide(): boolean {
      return this.closest('.reveal') !== null;
    }

    #showStep(wanted: number): void {
      if (!this.#figure) return;
      const { captions, appearances } = this.#figure;
      const isStepping = this.hasAttribute('steps') && captions.length > 0;
      const step = Math.min(Math.max(wanted, 0), captions.length);
      this.#step = isStepping ? step : 0;
      this.#part('figure').classList.toggle('stepping', isStepping);
      this.#part('.player').hidden = !isStepping;
      this.#part('.caption').textContent = captions[step - 1] ?? 'The proof starts from its axioms.';
      this.#part('.back').ariaDisabled = String(step === 0);
      this.#part('.next').ariaDisabled = String(step === captions.length);
      for (const [index, element] of [...this.#part('svg').children].entries()) {
        element.classList.toggle('later', isStepping && appearances[index] > step);
        element.classList.toggle('current', isStepping && step > 0 && appearances[index] === step);
      }
      this.#scrollToStep();
    }

    /** Only the drawing scrolls, and never the host's page. */
    #scrollToStep(): void {
      const canvas = this.#part('.canvas');
      const node = this.#root.querySelector('.node.current');
      if (!node) return;
      const frame = canvas.getBoundingClientRect();
      const box = node.getBoundingClientRect();
      // Slides are scaled to the screen.
      const zoom = frame.height / canvas.offsetHeight;
      if (box.top < frame.top || box.bottom > frame.bottom) canvas.scrollTop += (box.top - frame.top - 0.6 * frame.height) / zoom;
      if (box.left < frame.left || box.right > frame.right) canvas.scrollLeft += (box.left - frame.left - 20) / zoom;
    }
  }
  customElements.define(NAME, ProofElement);
}

// It may be included twice, or imported where a server renders the page.
if (typeof customElements !== 'undefined' && !customElements.get(NAME)) define();
