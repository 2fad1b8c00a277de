//! Says where a step departs from its rule's schema.
//!
//! **Idea.** The checker has refused the step, but gives no reason. So the schema, as the student sees it, is read as
//! patterns. The conclusion is matched first. Then the premises are assigned to the schema's in the way that leaves the
//! fewest over, and the first that is left over is the one to blame.
//!
//! **Invariant.** This only words a refusal. It never decides whether a step is right.
//!
//! **Cost.** Exponential in the number of premises, which is why that is limited.

use super::pattern::{Letters, Matcher};
use super::readings::{LONGEST_LIST, Reading, readings};
use crate::calculus::{Lettering, Schema};
use crate::logic::{Sentence, Terms};
use crate::numerals::listed;
use crate::read::{Input, notation};

/// A sentence of a [`Reading`].
struct Pattern {
    /// As the student sees it.
    text: String,
    /// `None` if the schema gives it in words. Then anything fits.
    sentence: Option<Sentence>,
}

impl Pattern {
    fn read(terms: &mut Terms, lettering: &Lettering, text: &str) -> Self {
        let read = notation::read_sentence(terms, &Input::Goal, &text.replace(", …", ""));
        Self { text: lettering.apply(text), sentence: read.ok().map(|(statement, _)| statement.sentence) }
    }

    fn fit(&self, matcher: &Matcher, sentence: &Sentence, letters: &mut Letters) -> Result<(), String> {
        self.sentence.as_ref().map_or(Ok(()), |pattern| matcher.fit(pattern, sentence, letters))
    }
}

/// Premises that have been assigned to patterns, by their positions.
#[derive(Clone, Default)]
struct Assignment {
    letters: Letters,
    /// In the order of the schema.
    used: Vec<usize>,
    unfilled: Vec<usize>,
}

/// What is wrong under one reading, and how much is.
struct Fault {
    weight: usize,
    text: String,
}

pub fn misfit(
    schema: &Schema,
    lettering: &Lettering,
    terms: &Terms,
    premises: &[Sentence],
    conclusion: &Sentence,
) -> String {
    let mut sides = premises.iter().chain([conclusion]).flat_map(Sentence::concepts);
    let has_long_list = sides.any(|side| terms[side].children().len() > LONGEST_LIST);
    if premises.len() > LONGEST_LIST + 1 || has_long_list {
        return format!("That is no instance of {}.", schema.name);
    }
    let faults =
        readings(schema).into_iter().map(|reading| fault(schema, lettering, &reading, terms, premises, conclusion));
    faults.min_by_key(|fault| fault.weight).expect("a schema has a reading").text
}

fn fault(
    schema: &Schema,
    lettering: &Lettering,
    reading: &Reading,
    terms: &Terms,
    premises: &[Sentence],
    conclusion: &Sentence,
) -> Fault {
    let name = schema.name;
    let mut schema_terms = Terms::default();
    let patterns: Vec<Pattern> =
        reading.premises.iter().map(|text| Pattern::read(&mut schema_terms, lettering, text)).collect();
    let goal = Pattern::read(&mut schema_terms, lettering, &reading.conclusion);
    let matcher = Matcher { schema: &schema_terms, terms, lettering };

    let mut start = Assignment::default();
    if let Err(clash) = goal.fit(&matcher, conclusion, &mut start.letters) {
        let text = format!(
            "{name} concludes {}, so it cannot give {}: {clash}.",
            lettering.apply(schema.conclusion),
            terms.show(conclusion)
        );
        return Fault { weight: usize::MAX, text };
    }
    let Assignment { letters, used, unfilled } = best_assignment(&matcher, &patterns, premises, start);
    let spare: Vec<&Sentence> =
        (0..premises.len()).filter(|own| !used.contains(own)).map(|own| &premises[own]).collect();
    let weight = 2 * unfilled.len().max(spare.len()) + unfilled.len().abs_diff(spare.len());

    let mut pairs = Vec::new();
    for &premise in &spare {
        for pattern in unfilled.iter().map(|&position| &patterns[position]) {
            let Some(sentence) = &pattern.sentence else { continue };
            let Err(clash) = matcher.fit(sentence, premise, &mut letters.clone()) else { continue };
            let text = format!("The premise {} does not fit {} in {name}: {clash}.", terms.show(premise), pattern.text);
            pairs.push((matcher.likeness(sentence, premise, &letters), text));
        }
    }
    let likeliest = pairs.into_iter().min_by_key(|&(likeness, _)| std::cmp::Reverse(likeness));
    let text = match (likeliest, unfilled.first(), spare.first()) {
        (Some((_, text)), ..) => text,
        (_, Some(&pattern), _) => {
            format!("A premise is missing: {name} needs one of the form {}.", patterns[pattern].text)
        }
        (.., Some(_)) if patterns.is_empty() => format!("{name} has no premises."),
        (.., Some(premise)) => format!("{name} has no use for the premise {}.", terms.show(premise)),
        _ => unmet_condition(schema, lettering, used.iter().map(|&premise| terms.show(&premises[premise])).collect()),
    };
    Fault { weight, text }
}

/// Goes on from the first pattern that `so_far` has not dealt with.
fn best_assignment(matcher: &Matcher, patterns: &[Pattern], premises: &[Sentence], so_far: Assignment) -> Assignment {
    let position = so_far.used.len() + so_far.unfilled.len();
    let Some(pattern) = patterns.get(position) else { return so_far };
    let mut ways = Vec::new();
    for (index, premise) in premises.iter().enumerate() {
        let mut next = so_far.clone();
        if !so_far.used.contains(&index) && pattern.fit(matcher, premise, &mut next.letters).is_ok() {
            next.used.push(index);
            ways.push(best_assignment(matcher, patterns, premises, next));
        }
    }
    let mut skipping = so_far;
    skipping.unfilled.push(position);
    ways.push(best_assignment(matcher, patterns, premises, skipping));
    ways.into_iter().min_by_key(|way| way.unfilled.len()).expect("skipping is a way")
}

/// For a step that has the shape of its rule. The premises are in the order of the schema.
fn unmet_condition(schema: &Schema, lettering: &Lettering, premises: Vec<String>) -> String {
    let name = schema.name;
    match schema.side_condition.map(|condition| lettering.apply(condition)) {
        Some(condition) if premises.is_empty() => {
            format!("The step has the shape of {name}, but that is not enough. {condition}")
        }
        Some(condition) => {
            let order = listed(premises, "and then");
            format!("The step has the shape of {name}, from {order}, but that is not enough. {condition}")
        }
        None => format!(
            "The step has the shape of {name}, but is not what the rule is for. {}",
            lettering.apply(schema.wording)
        ),
    }
}
