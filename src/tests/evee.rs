//! Evee's syntax for sentences, in both directions.

use crate::logic::{Sentence, Terms};

fn to_notation(evee: &str) -> String {
    let mut terms = Terms::default();
    terms.add_evee_names(evee);
    terms.names.index_aliases();
    terms.evee_to_notation(evee)
}

fn with_axiom<T>(text: &str, write: impl Fn(&Terms, &Sentence) -> T) -> T {
    let engine = super::engine(text);
    let theory = engine.theory();
    write(&theory.terms, theory.axioms.keys().next().unwrap())
}

fn shown(text: &str) -> String {
    with_axiom(text, Terms::show)
}

#[test]
fn all_of_its_grammar_is_read() {
    for (evee, expected) in [
        ("func(<r>)", "functional(r)"),
        ("func(inv( <r> ))", "functional(r⁻)"),
        ("<A> <= >=2<r>.<B>", "A ⊑ ≥2 r.B"),
        ("=<2<r>.TOP<=<A>", "≤2 r.⊤ ⊑ A"),
        ("<A> = =2inv(<r>).<B>", "A ≡ =2 r⁻.B"),
        ("<A> =<B>", "A ≡ B"),
        ("<A> <= (<B>nEinv(inv(<r>)).BOTTOM)", "A ⊑ B ⊓ ∃r.⊥"),
        ("<A> <= ETOP.<B>", "A ⊑ ∃owl:topObjectProperty.B"),
        ("<r> <r inv(<s>)", "role r ⊑ s⁻"),
        ("<r>o(<s>)^-1<r<r>", "r ∘ s⁻ ⊑ r"),
        ("<r> <r TOP", "role r ⊑ owl:topObjectProperty"),
        ("domain(inv(<r>)) = TOP", "domain(r⁻, ⊤)"),
        ("<r (a)> <= <rose>", "'r (a)' ⊑ rose"),
        ("<A> <= ≥2 <r>.<B>", "A ⊑ ≥2 r.B"),
    ] {
        assert_eq!(shown(&to_notation(evee)), shown(expected), "{evee}");
    }
}

#[test]
fn only_its_grammar_is_written() {
    for (text, expected) in [
        ("A ⊑ ≥2 r.B", Ok("<A> <= >=2<r>.<B>")),
        ("≤1 r⁻.⊤ ≡ =3 r.B", Ok("=<1(<r>)^-1.TOP = =3<r>.<B>")),
        ("functional(r)", Ok("func(<r>)")),
        ("inverseFunctional(r)", Ok("func(inv(<r>))")),
        ("symmetric(r)", Ok("<r> <r inv(<r>)")),
        ("same(a, b)", Ok("({<a>}) = ({<b>})")),
        ("reflexive(r)", Err("reflexive roles")),
        ("A ⊑ ∃r.∃s.Self", Err("Self")),
        ("dataProperty(p); A ⊑ p some xsd:integer", Err("data values")),
    ] {
        let written = with_axiom(text, Terms::evee);
        assert_eq!(written, expected.map(String::from), "{text}");
        if let Ok(written) = written {
            assert!(super::prove(&to_notation(&written), text).status == crate::Status::Proved, "{written}");
        }
    }
}
