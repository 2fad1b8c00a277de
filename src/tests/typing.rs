//! What the editor does for someone who types: symbols for their spellings, and warnings for slips.

use super::prove;
use crate::construct;
use crate::examples::EXAMPLES;
use crate::read::notation::shorthand;

/// The line after it has been typed key by key.
fn typed(keys: &str) -> String {
    let mut line = String::new();
    for key in keys.chars() {
        line.push(key);
        if let Some(replacement) = shorthand::completed(&line) {
            line.replace_range(replacement.bytes, &replacement.symbol);
        }
    }
    line
}

#[test]
fn spellings_turn_into_symbols() {
    for (keys, expected) in [
        ("Cat <= Pet & exists hunts.Mouse", "Cat ⊑ Pet ⊓ ∃hunts.Mouse"),
        (r"A \sqcap B \sqsubseteq \exists r.\top", "A ⊓ B ⊑ ∃r.⊤"),
        (r"A == B && forall r.C", "A ≡ B ⊓ ∀r.C"),
        (r"A<=B; B [= \neg C", "A⊑B; B ⊑ ¬C"),
        (r"A <= \leq 2 r.C \sqcap \le 1 s.D", "A ⊑ ≤ 2 r.C ⊓ ≤ 1 s.D"),
    ] {
        assert_eq!(typed(keys), expected);
    }
}

#[test]
fn names_comments_and_manchester_syntax_stay_as_typed() {
    for keys in [
        "existsIn SubClassOf r some B and coexists ",
        "# A <= exists r.B",
        "'a <= b exists c' SubClassOf <urn:a&b==c>",
        "A SubClassOf <= 2 r.C",
        r"\left( \mathsf{A} \right)",
    ] {
        assert_eq!(typed(keys), keys);
    }
}

fn warnings(text: &str, goal: &str) -> Vec<String> {
    prove(text, goal).warnings.iter().map(ToString::to_string).collect()
}

#[test]
fn a_lone_name_that_is_one_slip_from_another_gets_a_warning() {
    for slip in ["Haert", "Hart", "Heert", "Hearts", "heart", "HEART", "Héart"] {
        let found = warnings(&format!("{slip} ⊑ Organ; Heart ⊑ Muscle; Valve ⊑ ∃partOf.Heart"), "Valve ⊑ Organ");
        assert_eq!(found, [format!("line 1, column 1: “{slip}” occurs only once; did you mean Heart?")]);
    }
    for (text, goal, slip) in [
        ("Cat ⊑ Pte; Pet ⊑ Animal", "Cat ⊑ Pet", "Pte"),
        ("Nucleus ⊑ Organelle; Mucleus ⊑ Round", "Nucleus ⊑ Round", "Mucleus"),
    ] {
        assert!(matches!(&warnings(text, goal)[..], [only] if only.contains(&format!("“{slip}”"))), "{text}");
    }
    assert!(warnings("A ⊑ ∃partOf.B; ∃partof.B ⊑ C; C ⊑ ∃partOf.C", "A ⊑ C")[0].ends_with("did you mean partOf?"));
}

#[test]
fn of_two_lone_names_both_are_marked_and_neither_is_blamed() {
    for slip in ["ItalianRegon", "ItalianRegionn", "ItalianRegoin"] {
        let text = format!("Piedmont ⊑ {slip}\nWine ⊑ ∃from.ItalianRegion");
        let hint = "if they are one name, spell them alike";
        assert_eq!(
            warnings(&text, "Wine ⊑ Piedmont"),
            [
                format!("line 1, column 12: “{slip}” occurs only once, and so does “ItalianRegion” on line 2; {hint}"),
                format!("line 2, column 14: “ItalianRegion” occurs only once, and so does “{slip}” on line 1; {hint}"),
            ]
        );
    }
    let found = prove("Cat ⊑ Pett; Pet ⊑ Animal; Dog ⊑ Pet", "Cat ⊑ Plant").warnings;
    assert_eq!(found.iter().map(|warning| warning.is_guess()).collect::<Vec<_>>(), [true, false]);
}

#[test]
fn names_that_differ_on_purpose_get_none() {
    for text in [
        "A ⊑ B; AB ⊑ AC",
        "Stage1 ⊑ X; Stage2 ⊑ X; Stage ⊑ X",
        "PartA ⊑ state_a; PartB ⊑ state_b",
        "Cat ⊑ Hunter; Rat ⊑ Prey",
        "mRNA ⊑ Messenger; RNA ⊑ Polymer",
        "disjoint(Alkane, Alkene)",
        "Pet ⊑ Pett; Pett ⊑ Pet",
        "Host ⊑ ∃hosts.Guest",
    ] {
        assert_eq!(warnings(text, "⊤ ⊑ ⊤"), [""; 0], "{text}");
    }
    let machine = construct::turing(construct::MACHINES[1].1, "0", None, false).unwrap();
    for text in EXAMPLES.iter().map(|example| example.text).chain([&*machine.text]) {
        assert_eq!(warnings(text, "⊤ ⊑ ⊤"), [""; 0], "{text}");
    }
}

#[test]
fn a_repeated_operand_gets_a_warning_where_it_is_repeated() {
    for (text, place) in [
        ("disjoint(Cat, Dog, Cat)", "column 20: “Cat” is repeated"),
        ("disjoint(A ⊓ B, B ⊓ A)", "column 17: “B ⊓ A” is repeated"),
        ("Cat DisjointWith Cat", "column 18: “Cat” is repeated"),
        ("disjointUnion(A, B, B)", "column 21: “B” is repeated"),
        ("different(ann, bob, ann)", "column 21: “ann” is repeated"),
    ] {
        assert!(warnings(text, "⊤ ⊑ ⊤").last().unwrap().contains(place), "{text}");
    }
    assert!(warnings("A ⊑ B", "disjoint(A, A)")[0].starts_with("goal, column 13"));
    assert_eq!(warnings("same(a, a); disjoint(A, B)", "⊤ ⊑ ⊤"), [""; 0]);
}
