//! What the header offers to open: examples, homework, and earlier work.

use yew::prelude::*;

use crate::document::{Document, SheetView};
use crate::examples::{EXAMPLES, Example, LECTURES, SHEET};
use crate::numerals::counted;
use crate::teach::sheet;
use crate::web::opening::FileChange;
use crate::web::state::{Store, use_store};
use crate::web::storage::documents;
use crate::web::widgets::FileButton;

#[derive(PartialEq, Properties)]
pub struct GalleryProps {
    pub on_open: Callback<FileChange>,
}

#[component]
pub fn Gallery(GalleryProps { on_open }: &GalleryProps) -> Html {
    let store = use_store();
    let example = |example: &'static Example| {
        let open = store.on(|state, _| {
            state.open_problem(Document { tab: state.document.tab, ..Document::from_example(example) }, None);
        });
        html! { <button class="item" data-example={example.id} onclick={open}>{example.title}</button> }
    };
    let earlier = documents::earlier();
    html! {
        <div class="gallery">
            <div class="lectures">
                for lecture in LECTURES {
                    <div role="group" aria-label={lecture}>
                        <h2 class="heading">{lecture}</h2>
                        {for EXAMPLES.iter().filter(|own| own.lecture == lecture).map(example)}
                    </div>
                }
                <div>
                    <h2 class="heading">{"An ontology with its imports"}</h2>
                    <FileButton label="Open a folder…" test_id="open-folder" picks_folder=true {on_open} />
                </div>
            </div>
            if !earlier.is_empty() {
                <div class="earlier">
                    <h2 class="heading">{"Your earlier work"}</h2>
                    {for earlier.into_iter().map(|work| item(&store, title_of(&work), work))}
                </div>
            }
        </div>
    }
}

#[component]
pub fn HomeworkItems() -> Html {
    let store = use_store();
    let document = &store.document;
    let to_write = match document.sheet {
        None if document.files.is_empty() => document.as_sheet(),
        _ => SHEET.into(),
    };
    let to_mark = if document.is_tutors() { &*document.text } else { "" };
    let sheets: Vec<Document> = documents::earlier().into_iter().filter(|work| work.sheet.is_some()).collect();
    html! {
        <>
            {item(&store, "A sheet of six tasks".into(), Document::from_sheet(SHEET, SheetView::Solve))}
            {item(&store, "Write a sheet".into(), Document::from_sheet(&to_write, SheetView::Write))}
            {item(&store, "Mark hand-ins".into(), Document::from_sheet(to_mark, SheetView::Mark))}
            if !sheets.is_empty() {
                <h2 class="heading">{"Your earlier sheets"}</h2>
                {for sheets.into_iter().map(|work| item(&store, title_of(&work), work))}
            }
        </>
    }
}

fn item(store: &Store, title: String, document: Document) -> Html {
    html! { <button class="item" onclick={store.on(move |state, _| state.reopen(document.clone()))}>{title}</button> }
}

fn title_of(work: &Document) -> String {
    if work.sheet.is_some() {
        let kind = if work.is_tutors() { "Your sheet" } else { "Sheet" };
        return format!("{kind}: {}", sheet::title_of(&work.text).unwrap_or_default());
    }
    let theory = match work.files.first() {
        Some(file) => file,
        None => work.text.lines().next().unwrap_or_default(),
    };
    let mut title = format!("{}  ⊨  {}", theory.chars().take(24).collect::<String>(), work.query.goal);
    if !work.practice.is_empty() {
        title = format!("Practice, {}: {title}", counted(work.practice.len(), "move"));
    } else if work.files.is_empty() {
        // Two states of one theory often begin alike.
        title += &format!("  ({})", counted(work.text.lines().count(), "line"));
    }
    title
}
