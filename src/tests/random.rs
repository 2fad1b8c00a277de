//! Random theories, as text. Few names make for many entailments.

use proptest::prelude::*;
use proptest::sample::select;

type Text = BoxedStrategy<String>;

fn one_of(words: &'static [&'static str]) -> Text {
    select(words).prop_map(String::from).boxed()
}

pub fn name() -> Text {
    one_of(&["A", "B", "C", "D"])
}

fn role() -> Text {
    one_of(&["r", "r", "s", "t"])
}

fn individual() -> Text {
    one_of(&["a", "b"])
}

/// Fills the `_`s of a pattern.
fn fill(pattern: &'static str, parts: &[&Text]) -> Text {
    let parts: Vec<Text> = parts.iter().map(|&part| part.clone()).collect();
    parts.prop_map(move |parts| parts.iter().fold(pattern.to_owned(), |text, part| text.replacen('_', part, 1))).boxed()
}

fn concept(leaf: Text, role: Text, restrictions: &'static [&'static str]) -> Text {
    let nest = move |inner: Text| {
        let restriction = select(restrictions).prop_flat_map({
            let role = role.clone();
            let inner = inner.clone();
            move |pattern| fill(pattern, &[&role, &inner])
        });
        prop_oneof![2 => fill("(_ ⊓ _)", &[&inner, &inner]), 3 => restriction]
    };
    prop_oneof![3 => leaf.clone(), 2 => leaf.prop_recursive(2, 4, 2, nest)].boxed()
}

fn top_or_name() -> Text {
    prop_oneof![9 => name(), 1 => one_of(&["⊤"])].boxed()
}

pub fn el_concept() -> Text {
    concept(top_or_name(), role(), &["∃_._"])
}

pub fn el_axiom() -> Text {
    prop_oneof![5 => el_goal(), 1 => fill("_ ≡ _", &[&name(), &el_concept()])].boxed()
}

pub fn el_goal() -> Text {
    fill("_ ⊑ _", &[&el_concept(), &el_concept()])
}

fn theory(axiom: Text, size: std::ops::Range<usize>) -> Text {
    prop::collection::vec(axiom, size).prop_map(|axioms| axioms.join("\n")).boxed()
}

pub fn el_theory() -> Text {
    theory(el_axiom(), 4..11)
}

fn further_sentence() -> Text {
    let c = &el_concept();
    let n = &name();
    let r = &role();
    let i = &individual();
    prop_oneof![
        3 => fill("role _ ⊑ _", &[r, r]),
        3 => fill("_ ∘ _ ⊑ _", &[r, r, r]),
        1 => fill("_ ∘ _ ∘ _ ⊑ _", &[r, r, r, r]),
        1 => fill("role _ ≡ _", &[r, r]),
        2 => fill("transitive(_)", &[r]),
        1 => fill("reflexive(_)", &[r]),
        2 => fill("domain(_, _)", &[r, c]),
        3 => fill("range(_, _)", &[r, c]),
        1 => fill("disjoint(_, _)", &[n, c]),
        1 => fill("_ ⊑ ¬_", &[c, n]),
        1 => fill("_ ⊓ _ ⊑ ⊥", &[n, c]),
        1 => fill("_ ⊔ _ ⊑ _", &[n, c, c]),
        1 => fill("_ : _", &[i, c]),
        1 => fill("(_, _) : _", &[i, i, r]),
        1 => prop_oneof![one_of(&["same(a, b)", "different(a, b)", "role t ⊑ owl:bottomObjectProperty"]), fill("_ ⊑ ∃_.Self", &[n, r])],
        1 => prop_oneof![fill("_ ⊑ ∃_.{_}", &[n, r, i]), fill("∃_.{_} ⊑ _", &[r, i, n])],
    ]
    .boxed()
}

pub fn extended_theory() -> Text {
    let successor = fill("_ ⊑ ∃_._", &[&name(), &role(), &name()]);
    theory(prop_oneof![3 => el_axiom(), 2 => successor, 4 => further_sentence()].boxed(), 4..12)
}

pub fn envelope_theory() -> Text {
    let is_outside = |text: &String| {
        ["range", "reflexive", "¬", "⊔", ":", "{", "Self", "(a, b)"].iter().any(|word| text.contains(word))
    };
    let further = further_sentence().prop_filter("the envelope lacks it", move |text| !is_outside(text));
    let successor = fill("_ ⊑ ∃_._", &[&name(), &role(), &name()]);
    theory(prop_oneof![3 => el_axiom(), 2 => successor, 3 => further].boxed(), 4..12)
}

/// Has `Self` on the left, where the calculus is sound but not complete.
pub fn looping_theory() -> Text {
    let n = &name();
    let r = &role();
    let loops = prop_oneof![fill("∃_.Self ⊑ _", &[r, n]), fill("_ ⊑ ∃_.Self", &[n, r]), fill("reflexive(_)", &[r])];
    theory(prop_oneof![2 => loops, 1 => fill("role _ ⊑ _", &[r, r]), 1 => further_sentence()].boxed(), 3..9)
}

pub fn any_goal() -> Text {
    prop_oneof![
        el_axiom(),
        further_sentence().prop_filter("Self is not complete in a goal", |goal| !goal.contains("Self"))
    ]
    .boxed()
}

fn eli_role() -> Text {
    one_of(&["r", "r⁻", "r", "r⁻", "s"])
}

pub fn eli_goal() -> Text {
    let plain = &concept(top_or_name(), eli_role(), &["∃_._"]);
    let role = &eli_role();
    prop_oneof![4 => fill("_ ⊑ _", &[plain, plain]), 1 => fill("_ ⊑ ∀_._", &[plain, role, plain])].boxed()
}

pub fn eli_theory() -> Text {
    let left = &concept(top_or_name(), eli_role(), &["∃_._"]);
    let right = &concept(top_or_name(), eli_role(), &["∃_._", "∀_._"]);
    theory(prop_oneof![8 => fill("_ ⊑ _", &[left, right]), 1 => fill("_ ≡ _", &[&name(), left])].boxed(), 3..8)
}

/// With `¬`, `⊔`, inverse roles and individuals, and with these restrictions.
fn boolean_concept(restrictions: &'static [&'static str]) -> Text {
    let leaf = prop_oneof![12 => name(), 1 => one_of(&["⊤", "⊥"]), 1 => fill("{_}", &[&individual()])].boxed();
    let nest = move |inner: Text| {
        let restriction = select(restrictions).prop_flat_map({
            let inner = inner.clone();
            move |pattern| fill(pattern, &[&eli_role(), &inner])
        });
        prop_oneof![
            1 => fill("(_ ⊓ _)", &[&inner, &inner]),
            1 => fill("(_ ⊔ _)", &[&inner, &inner]),
            1 => fill("¬_", &[&inner]),
            3 => restriction,
        ]
    };
    leaf.prop_recursive(2, 4, 2, nest).boxed()
}

fn boolean_sentence(restrictions: &'static [&'static str]) -> Text {
    let c = &boolean_concept(restrictions);
    let n = &name();
    let i = &individual();
    let r = &eli_role();
    prop_oneof![
        5 => fill("_ ⊑ _", &[n, c]),
        4 => fill("_ ⊑ _", &[c, c]),
        2 => fill("_ ≡ _", &[n, c]),
        1 => prop_oneof![fill("disjoint(_, _)", &[n, c]), fill("disjointUnion(_, _, _)", &[n, n, c])],
        2 => prop_oneof![fill("_ : _", &[i, c]), fill("(_, _) : _", &[i, i, r]), one_of(&["same(a, b)", "different(a, b)"])],
        1 => prop_oneof![fill("domain(_, _)", &[r, c]), fill("range(_, _)", &[r, c])],
    ]
    .boxed()
}

pub fn shoi_goal() -> Text {
    boolean_sentence(&["∃_._", "∀_._"])
}

pub fn shoi_theory() -> Text {
    let about_roles = one_of(&["role r ⊑ s", "role s ⊑ r⁻", "transitive(r)", "transitive(s)", "symmetric(s)"]);
    theory(prop_oneof![5 => shoi_goal(), 1 => about_roles].boxed(), 3..9)
}

/// The chains are regular, whichever of them come together.
pub fn theory_with_chains() -> Text {
    let chain = one_of(&["r ∘ s ⊑ r", "s ∘ r ⊑ r", "s ∘ s⁻ ⊑ r", "transitive(r)", "transitive(s)", "role s ⊑ r"]);
    theory(prop_oneof![2 => shoi_goal(), 1 => chain].boxed(), 3..8)
}

pub fn counting_goal() -> Text {
    boolean_sentence(&["∃_._", "∃_._", "∀_._", "≥2 _._", "≤1 _._", "≤2 _._", "=1 _._"])
}

pub fn counting_theory() -> Text {
    let about_roles = one_of(&[
        "role r ⊑ s",
        "functional(r)",
        "functional(s)",
        "inverseFunctional(r)",
        "reflexive(s)",
        "irreflexive(r)",
    ]);
    theory(prop_oneof![4 => counting_goal(), 1 => about_roles].boxed(), 3..9)
}

/// Any sentence that the notation can write, within a logic or not.
pub fn wild_sentence() -> Text {
    let word = one_of(&[
        "A",
        "r",
        "'heart valve'",
        "'and'",
        "'it\\'s'",
        "GO:0005634",
        "<urn:x#y>",
        "A₁",
        "'A₁'",
        "Herzklappe-ä",
        "心臓",
        "'a:'",
        "o",
        "role",
        "'µ'",
        "min",
        "Type",
        "domain",
        "value",
        "DisjointClasses",
        "1",
    ]);
    let role = prop_oneof![word.clone(), fill("_⁻", &[&word])].boxed();
    let leaf = prop_oneof![4 => word.clone(), 1 => one_of(&["⊤", "⊥"]), 1 => fill("{_}", &[&word]), 1 => fill("∃_.Self", &[&role])];
    let nest = {
        let role = role.clone();
        move |c: Text| {
            prop_oneof![
                fill("(_ ⊓ _)", &[&c, &c]),
                fill("(_ ⊔ _)", &[&c, &c]),
                fill("¬_", &[&c]),
                fill("∃_._", &[&role, &c]),
                fill("∀_._", &[&role, &c]),
                fill("≥2 _._", &[&role, &c]),
                fill("=1 _._", &[&role, &c])
            ]
        }
    };
    let c = &leaf.prop_recursive(3, 8, 2, nest).boxed();
    let r = &role;
    let i = &word;
    prop_oneof![
        4 => fill("_ ⊑ _", &[c, c]),
        2 => fill("_ ≡ _", &[c, c]),
        1 => fill("_ ≡ _ ≡ _", &[c, c, c]),
        1 => prop_oneof![fill("disjoint(_, _)", &[c, c]), fill("disjoint(_, _, _)", &[c, c, c]), fill("disjointUnion(_, _, _)", &[i, c, c])],
        1 => prop_oneof![fill("role _ ⊑ _", &[r, r]), fill("_ ∘ _ ⊑ _", &[r, r, r]), fill("role _ ≡ _", &[r, r])],
        1 => prop_oneof![fill("transitive(_)", &[r]), fill("reflexive(_)", &[r]), fill("domain(_, _)", &[r, c]), fill("range(_, _)", &[r, c])],
        1 => prop_oneof![fill("_ : _", &[i, c]), fill("(_, _) : _", &[i, i, r]), fill("same(_, _)", &[i, i]), fill("same(_, _, _)", &[i, i, i]), fill("different(_, _, _)", &[i, i, i]), fill("different(_, _)", &[i, i])],
    ]
    .boxed()
}
