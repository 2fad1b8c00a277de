use proptest::prelude::*;

use super::{engine, prove, random, seeded};
use crate::logic::{Dialect, Terms};
use crate::read::{Input, notation};
use crate::{Query, Status};

fn canonical(text: &str) -> String {
    let mut terms = Terms::default();
    let document = notation::read(&mut terms, &Input::Axioms, text).unwrap_or_else(|error| panic!("{error} in {text}"));
    document.axioms.iter().map(|axiom| terms.show(&axiom.sentence)).collect::<Vec<_>>().join("; ")
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn what_is_printed_reads_back(text in random::wild_sentence(), is_manchester: bool) {
        let mut terms = Terms::default();
        let sentence = notation::read_sentence(&mut terms, &Input::Goal, &text).unwrap().0.sentence;
        terms.dialect = if is_manchester { Dialect::Manchester } else { Dialect::Symbols };
        let printed = terms.show(&sentence);
        prop_assert_eq!(notation::read_sentence(&mut terms, &Input::Goal, &printed).unwrap().0.sentence, sentence, "{}", printed);
    }
}

#[test]
fn every_spelling_is_read() {
    let cases: &[(&str, &[&str])] = &[
        (
            "A ⊑ B",
            &[
                "A⊆B",
                "A <= B",
                "A<=B",
                "A [= B",
                "A subclassof B",
                "A SubClassOf: B",
                "A SUBCLASSOF:B",
                r"A\sqsubseteq B",
                "'A' ⊑ ‘B’.",
                "A\u{a0}⊑\u{200b} B",
                "𝐴 ⊑ 𝐵",
            ],
        ),
        ("A ≡ B", &["A = B", "A == B", "A EquivalentTo B", "A EquivalentTo: B", r"A \equiv B"]),
        (
            "A ⊓ B ⊑ C",
            &["A ∩ B ⊑ C", "A&B<=C", "A AND B ⊑ C", r"A \sqcap B \sqcap A ⊑ C", "((A) ⊓ B) ⊑ C", "A\n  and B ⊑ C"],
        ),
        ("∃r.A ⊓ B ⊑ C", &["exists r.A ⊓ B ⊑ C", "r some A and B ⊑ C", r"\exists r.\,A ⊓ B ⊑ C", "(r Some A) & B ⊑ C"]),
        ("A ⊑ ∀r.B", &["A ⊑ forall r.B", "A ⊑ r only B", r"A ⊑ \forall r.B"]),
        (
            "A ⊑ ∃r⁻.B",
            &[
                "A ⊑ ∃r^-.B",
                "A ⊑ ∃r^{-}.B",
                "A ⊑ inverse r some B",
                "A ⊑ inverse(r) some B",
                "A ⊑ (inverse r) some B",
                "A ⊑ exists inverse(r).B",
                "A ⊑ r⁻ some B",
            ],
        ),
        (
            "⊥ ⊑ ⊤",
            &[
                "bottom ⊑ top",
                "Nothing ⊑ Thing",
                "owl:Nothing ⊑ owl:Thing",
                r"\bot ⊑ \top",
                "⊥ ⊑ <http://www.w3.org/2002/07/owl#Thing>",
            ],
        ),
        ("A ⊔ B ⊑ ¬C", &["A or B ⊑ not C", r"A \sqcup B ⊑ \neg C"]),
        ("r ∘ s ⊑ t", &["r o s ⊑ t", r"r \circ s <= t", "role r ∘ s ⊑ t", "r o s SubPropertyOf: t"]),
        ("role r ⊑ s; role s ⊑ t; A ⊑ ∃t.B", &["r ⊑ s, s ⊑ t, A ⊑ ∃t.B"]),
        (
            "a : C; (a, b) : r; {a} ⊑ ∃r.{b}",
            &["a:C, (a,b):r, {a} ⊑ r value b", "{ a : C; (a, b) : r; {a} ⊑ r some {b} }"],
        ),
        ("A_1 ⊑ A_12", &["A₁ ⊑ A₁₂", "A_{1} ⊑ A_{12}", r"\mathsf{A}_1 ⊑ \mathsf{A\_12}"]),
        ("Café ⊑ find", &["Cafe\u{301} ⊑ ﬁnd"]),
        (
            "A ⊑ B; B ⊑ C",
            &[
                "{A ⊑ B, B ⊑ C}",
                r"$\mathcal{T} = \{ \mathsf{A} \sqsubseteq \mathsf{B},\ B \sqsubseteq C \}$",
                r"A &\sqsubseteq B \\ B & \sqsubseteq & C",
                "A ⊑ B # one\n\n// two\nB ⊑ C;",
            ],
        ),
        ("<urn:a#b> ⊑ 'c // d' ⊓ GO:0005634", &["<urn:a#b> ⊑ “c // d” and GO:0005634 # a comment"]),
        ("Role ⊓ Domain ⊑ O ⊓ Range", &["Role and Domain ⊑ O and Range"]),
        ("A ⊑ (B ⊓ C) ⊓ ∃r⁻.(A ⊓ B)", &["(A) ⊑ ((B ⊓ C) ⊓ (∃r⁻.(A ⊓ B)))"]),
        ("A ⊑ C ⊓ B; D ⊑ C ⊓ B", &["A ⊑ C ⊓ B; D ⊑ B ⊓ C"]),
    ];
    for (expected, spellings) in cases {
        for spelling in spellings.iter().chain([expected]) {
            assert_eq!(canonical(spelling), *expected, "{spelling}");
        }
    }
}

#[test]
fn errors_have_a_place_and_a_cause() {
    let deep = format!("A ⊑ {}B", "∃r.".repeat(201));
    let cases = [
        ("A ⊑ B\nB ⊑", (2, 4), "expected a concept"),
        ("A ⊑ (B ⊓ C", (1, 11), "closing parenthesis"),
        ("Ä ⊑ ∃r B", (1, 8), "∃r.C"),
        ("heart valve ⊑ B", (1, 7), "quote a name"),
        ("A ⊑ 'B", (1, 5), "closing quote"),
        ("A v B", (1, 3), "PDF"),
        ("A âŠ‘ B", (1, 3), "Windows-1252"),
        ("A ⊒ B", (1, 3), "swap"),
        ("A ⊑ B ⊑ C", (1, 7), "one axiom a line"),
        ("{ A ⊑ B", (1, 1), "never closed"),
        ("A ⊑ ≥ 2 r.B", (1, 5), "number restriction is not part of EL"),
        ("A ⊑ r min 2 B", (1, 5), "number restriction is not part of EL"),
        ("A ⊑ ∃r.(B ⊔ C)", (1, 9), "union (⊔) on the right"),
        ("¬A ⊑ B", (1, 1), "complement (¬) on the left"),
        ("asymmetric(r)", (1, 1), "not part of EL"),
        (&deep, (1, 608), "nested more than 200"),
    ];
    for (text, position, cause) in cases {
        let query = Query { deriver: crate::DeriverName::El, ..Query::new("A ⊑ B") };
        let error = crate::Engine::from_text(text).and_then(|mut engine| engine.prove(&query)).unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(error.place.map(|place| (place.line, place.column)), Some(position), "{text}");
    }
}

#[test]
fn the_deepest_concept_that_is_allowed_is_proved() {
    let nested = |name| format!("{}{name}", "∃r.".repeat(200));
    assert_eq!(prove(&format!("A ⊑ {}; B ⊑ C", nested("B")), &format!("A ⊑ {}", nested("C"))).status, Status::Proved);
}

#[test]
fn a_misspelt_goal_gets_a_suggestion() {
    let text = "Mother ⊑ Parent";
    for answer in [
        prove(text, "Mohter ⊑ Parent"),
        engine(&format!("{text}\ngoal: mother ⊑ Parent")).prove(&Query::default()).unwrap(),
    ] {
        assert_eq!(answer.warnings[0].hint.as_deref(), Some("did you mean Mother?"));
    }
    assert_eq!(prove(text, "Mother ⊑ Parent").warnings, []);
}

#[test]
fn a_goal_line_is_read_where_it_stands() {
    let line = r"goal: \mathsf{A} ⊑ \mathsf{B} ⊓ Bb";
    let answer = engine(&format!("A ⊑ B\n{line}\nB ⊑ C")).prove(&Query::default()).unwrap();
    let place = answer.warnings[0].place.as_ref().unwrap();
    assert_eq!((&*answer.goal, place.line, place.column, place.length), ("A ⊑ B ⊓ Bb", 2, 33, 2));
    assert_eq!(place.excerpt.as_deref(), Some(line));
}

#[test]
fn each_goal_shows_which_plain_inclusions_are_about_roles() {
    let mut engine = engine("r ⊑ s; s ⊑ t; A ⊑ B");
    for (goal, shown) in [
        ("∃r.A ⊑ ∃t.B", "∃r.A ⊑ ∃t.B"),
        ("∃s.A ⊑ ∃t.B", "∃s.A ⊑ ∃t.B"),
        ("r ⊑ t", "r ⊑ t"),
        ("role r ⊑ t", "role r ⊑ t"),
        ("r ⊑ s ⊓ t", "r ⊑ s ⊓ t"),
    ] {
        let answer = engine.prove(&Query::new(goal)).unwrap();
        assert_eq!((answer.status, &*answer.goal, answer.warnings), (Status::Proved, shown, vec![]));
    }
}

#[test]
fn a_class_that_is_taken_for_a_role_gets_a_warning() {
    let answer = prove("Father ⊑ Man; Man ⊑ Male ⊓ Adult; Child ⊑ ∃Father.⊤", "Father ⊑ Adult");
    let messages: Vec<_> = answer.warnings.iter().map(|warning| &warning.message).collect();
    assert!(messages[0].starts_with("Man is a class elsewhere, but a role here"), "{messages:?}");
    assert_eq!(messages[1], "Adult occurs elsewhere only as a class");
}

#[test]
fn manchester_syntax_is_written_as_protege_shows_it() {
    for (symbols, manchester) in [
        ("A ⊑ B ⊓ ∃r.(C ⊓ ∃s⁻.⊤)", "A SubClassOf B and (r some (C and (inverse (s) some owl:Thing)))"),
        ("A ≡ ¬B ⊔ ∀r.⊥", "A EquivalentTo (not B) or (r only owl:Nothing)"),
        ("∃r.{a} ⊑ ≥2 r.C ⊓ ∃r.Self", "r value a SubClassOf (r min 2 C) and (r Self)"),
        ("disjoint(A, B)", "A DisjointWith B"),
        ("disjoint(A, B, C)", "DisjointClasses: A, B, C"),
        ("RO:1 ∘ RO:2 ⊑ RO:3", "RO:1 o RO:2 SubPropertyOf RO:3"),
        ("transitive(r)", "r Characteristics: Transitive"),
        ("range(RO:1, C)", "RO:1 Range C"),
        ("a : C", "a Type C"),
        ("(a, b) : r", "a Facts: r b"),
        ("different(a, b)", "a DifferentFrom b"),
    ] {
        let mut terms = Terms::default();
        terms.dialect = Dialect::Manchester;
        let (statement, _) = notation::read_sentence(&mut terms, &Input::Goal, symbols).unwrap();
        assert_eq!(terms.show(&statement.sentence), manchester);
        assert_eq!(canonical(manchester), symbols);
    }
}

#[test]
fn what_sheets_and_other_tools_write_is_read() {
    for (written, expected) in [
        (r"$\mathcal T_1 := \{A \sqsubseteq B,\ C \equiv D\}$", "A ⊑ B; C ≡ D"),
        ("1. A ⊑ B\n(2) B ⊑ C\n3) ∃r.C ⊑ D\n(iv) (A ⊓ B) ⊑ E\n[5] a : A", "A ⊑ B; B ⊑ C; ∃r.C ⊑ D; A ⊓ B ⊑ E; a : A"),
        ("• α₁: A ⊑ B\n- Ax2: B ≡ C\n\\item[(c)] $C(a)$", "A ⊑ B; B ≡ C; a : C"),
        ("A ⊑ B (1)\nC(a) (A2)\nB ⊑ C \\tag{3}\nC (a1)\nA ⊑ r min 2 (B1)", "A ⊑ B; a : C; B ⊑ C; a1 : C; A ⊑ ≥2 r.B1"),
        ("(A) DisjointWith B; a : =2 r.C", "disjoint(A, B); a : =2 r.C"),
        (
            "(A ⊓ ∃r.B)(a), ¬A(b), r(a, b), ¬r(b, a), r⁻(a, c)",
            "a : A ⊓ ∃r.B; b : ¬A; (a, b) : r; b : ¬∃r.{a}; (a, c) : r⁻",
        ),
        (r"A' ⊑ A′′ ⊓ ∃r'.A^{\prime} ⊓ r some'b c'", "A' ⊑ A'' ⊓ ∃r'.A' ⊓ ∃r.'b c'"),
        (r"{A \sqcap B} ⊑ \exists r.{\neg C} ⊓ {a}", "A ⊓ B ⊑ ∃r.¬C ⊓ {a}"),
        (":A SubClassOf :r some :B\n:a Type :A\na :A\n(a, b) :r", "A ⊑ ∃r.B; a : A; a : A; (a, b) : r"),
        (
            "Transitive: r; Symmetric: :s; Transitive : C; s InverseOf r",
            "transitive(r); symmetric(s); Transitive : C; role r ≡ s⁻",
        ),
        ("B_1' ⊑ B'_1 ⊓ B₁′ ⊓ B^{\\prime}_{1}", "B_1' ⊑ B_1'"),
        ("\\mathcal{T} = \\{ & A \\sqsubseteq B & C, \\\\\n & B \\sqsubseteq C \\}", "A ⊑ B ⊓ C; B ⊑ C"),
        ("domain(r) = C ⊓ D; trans(r); A ⊑ ∀(r)^-1.B", "domain(r, C ⊓ D); transitive(r); A ⊑ ∀r⁻.B"),
        (
            "SubClassOf(:A\n  ObjectSomeValuesFrom(:r owl:Thing))\nDisjointUnion(A B C); DisjointUnion(A, B ⊓ C, D)",
            "A ⊑ ∃r.⊤; disjointUnion(A, B, C); disjointUnion(A, B ⊓ C, D)",
        ),
    ] {
        assert_eq!(canonical(written), expected, "{written}");
    }
}

#[test]
fn a_slip_is_not_taken_for_a_label_or_an_assertion() {
    for (written, complaint) in [
        ("Prove: A ⊑ B", "expected the end of the sentence"),
        ("A ⊑ B (C)", "expected the end of the sentence"),
        ("transtive(r)", "a slip for transitive"),
        ("dataProperty(p); transitive(p)", "a data property cannot stand here"),
        ("dataProperty(p); A ⊑ ∃r.B; role p ⊑ r", "a data property cannot stand here"),
        ("dataProperty(p); A ⊑ ∃p.B", "expected a datatype"),
        ("SubClassOf(A)", "cannot have just this one argument"),
    ] {
        let error = notation::read(&mut Terms::default(), &Input::Axioms, written).err().expect(written);
        assert!(error.message.contains(complaint) && error.place.is_some(), "{written}: {error}");
    }
}

#[test]
fn an_empty_list_of_axioms_is_read() {
    for text in ["{}", "T = {}"] {
        assert!(super::engine(text).theory().axioms.is_empty());
    }
}
