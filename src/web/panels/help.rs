//! The notation, the keys, the paper and the licences, on one screen.

use yew::prelude::*;

use crate::web::dom::{embedded, object_url};

const NOTICES: &str = "notices.txt";

/// What is written, and other ways to type it.
type Spelling = (&'static str, &'static str);

const CONCEPTS: &[Spelling] = &[
    ("C ⊓ D", r"C & D   C and D   \sqcap"),
    ("∃r.C", r"exists r.C   r some C   \exists"),
    ("⊤   ⊥", "top   Thing   bottom   Nothing"),
    ("{a}   ∃r.Self", "r value a   r Self"),
    ("C ⊔ D   ¬C", "or (on the left)   not (on the right)"),
    ("∀r.C   r⁻", "forall   only   r^-   inverse r (in ELI)"),
];
const SENTENCES: &[Spelling] = &[
    ("C ⊑ D", r"C <= D   SubClassOf   \sqsubseteq"),
    ("C ≡ D", r"C == D   EquivalentTo   \equiv"),
    ("disjoint(C, D)", "C DisjointWith D"),
    ("role r ⊑ s", "r SubPropertyOf s"),
    ("r ∘ s ⊑ t", "r o s <= t"),
    ("transitive(r)", "reflexive(r)   domain(r, C)   range(r, C)"),
    ("a : C", "C(a)   r(a, b)   same(a, b)   different(a, b)"),
    ("'heart valve'", "GO:0005634   A_1   <iri>   # a comment"),
];
/// The keys, and what they do.
const KEYS: &[(&str, &str)] = &[
    ("Tab", "completes a name in the editor"),
    ("Ctrl+Z", "turns a symbol back into what you typed"),
    ("Arrows", "move between vertices; with Shift, pan"),
    ("Enter, Space", "explain a step; fold or unfold it"),
    ("+  −  0", "zoom and fit; so does Ctrl with the wheel"),
    ("→  ←", "step in Present, as a clicker does"),
    ("Home, End", "go to its first and its last step"),
    ("1 … 0, M", "choose its view; reveal its proof another way"),
    ("A, Esc", "show its axioms; leave it"),
];

fn spellings(title: &'static str, rows: &[Spelling]) -> Html {
    html! {
        <>
            <h2 class="heading">{title}</h2>
            <dl>
                for (written, typed) in rows {
                    <><dt class="formula">{written}</dt><dd><code>{typed}</code></dd></>
                }
            </dl>
        </>
    }
}

fn link(address: &'static str, text: &'static str) -> Html {
    html! { <a href={address} target="_blank" rel="noopener noreferrer">{text}</a> }
}

#[component]
pub fn Help() -> Html {
    // The single file has them inside.
    let embedded = use_memo((), |()| Some(object_url(&embedded(NOTICES)?, "text/plain;charset=utf-8")));
    let notices_address = embedded.as_deref().unwrap_or(NOTICES).to_owned();
    html! {
        <div class="help" data-testid="help">
            <div>
                {spellings("Notation: concepts", CONCEPTS)}
                {spellings("Sentences, one a line", SENTENCES)}
                <p class="note">{"All spellings mix. Ontologies open from OWL’s five syntaxes, JSON-LD, OBO and OBO Graphs. For imports, open several files, or a folder from Examples."}</p>
            </div>
            <div>
                <h2 class="heading">{"Keys"}</h2>
                <dl>
                    for (keys, effect) in KEYS {
                        <><dt><kbd>{keys}</kbd></dt><dd>{effect}</dd></>
                    }
                </dl>
                <h2 class="heading">{"The paper"}</h2>
                <p>
                    {"Alrabbaa, Baader, Borgwardt, Koopmann and Kovtunova, "}
                    {link("https://doi.org/10.1007/978-3-030-79876-5_17", "Finding Good Proofs for Description Logic Entailments Using Recursive Quality Measures")}
                    {", CADE 2021."}
                </p>
                <h2 class="heading">{"Licences"}</h2>
                <p>
                    {"Elucidate is under "}{link("https://opensource.org/license/mit", "MIT")}{" or "}
                    {link("https://www.apache.org/licenses/LICENSE-2.0", "Apache-2.0")}{". Its font and its other parts come with "}
                    <a href={notices_address} target="_blank" rel="noopener" data-testid="third-party">{"their own notices"}</a>
                    {". Nothing that you type or open is uploaded."}
                </p>
            </div>
        </div>
    }
}
