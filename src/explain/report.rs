//! Justifications, repairs and diagnoses, for a terminal or as Markdown.

use std::fmt::Write;

use super::diagnose::{Diagnosis, Entry, Unsatisfiable};
use super::justify::{Sets, StatedAxiom};
use super::subsets::SetKind;
use crate::answer::Status;
use crate::numerals::counted;

/// A report has to fit into an issue. The JSON has all.
const MOST_ENTRIES: usize = 20;
const MOST_NAMES: usize = 30;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Text,
    Markdown,
}

impl Style {
    /// A code span keeps a name from becoming a link, a mention or HTML.
    fn quote(self, text: &str) -> String {
        if self == Self::Text {
            return text.into();
        }
        let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(longest_run + 1);
        let padding = if longest_run > 0 { " " } else { "" };
        format!("{fence}{padding}{}{padding}{fence}", text.replace(['\n', '\r'], " "))
    }

    fn heading(self, level: usize, title: &str) -> String {
        match self {
            Self::Text => format!("\n{title}\n"),
            Self::Markdown => format!("\n{} {title}\n\n", "#".repeat(level)),
        }
    }

    fn item(self, text: &str) -> String {
        if self == Self::Text { format!("  {text}\n") } else { format!("- {text}\n") }
    }

    fn axiom(self, axiom: &StatedAxiom) -> String {
        match axiom.place() {
            place if place.is_empty() => self.quote(&axiom.sentence),
            place => format!("{}  ({})", self.quote(&axiom.sentence), self.quote(&place)),
        }
    }

    /// In a terminal they go to standard error, which is not pasted along.
    fn caveats(self, caveats: &[String]) -> String {
        if self == Self::Text || caveats.is_empty() {
            return String::new();
        }
        let items: String = caveats.iter().map(|caveat| self.item(&self.quote(caveat))).collect();
        self.heading(2, "Caveats") + &items
    }

    fn proof(self, entry: &Entry) -> String {
        let steps = entry.proof.as_ref().map(crate::write::text::steps).unwrap_or_default();
        // Indented lines are code in Markdown, whatever they hold.
        let lines: String = steps.lines().map(|line| format!("    {line}\n")).collect();
        if self == Self::Text { lines } else { format!("<details><summary>Proof</summary>\n\n{lines}\n</details>\n") }
    }
}

pub fn noun(kind: SetKind) -> &'static str {
    match kind {
        SetKind::Justifications => "justification",
        SetKind::Repairs => "repair",
    }
}

pub fn opening(sets: &Sets, style: Style) -> String {
    format!("{}\n", style.quote(&sets.goal))
}

/// The set at this position.
pub fn set(sets: &Sets, position: usize, style: Style) -> String {
    let members = &sets.sets[position];
    let mut title = format!("{} {}, with {}", noun(sets.kind), position + 1, counted(members.len(), "axiom"));
    title[..1].make_ascii_uppercase();
    let mut text = style.heading(3, &title);
    for member in members {
        let is_marked = sets.kind == SetKind::Justifications && sets.common.contains(member);
        text += &style.item(&(style.axiom(&sets.axioms[*member]) + if is_marked { "  in all" } else { "" }));
    }
    text
}

pub fn closing(sets: &Sets, style: Style) -> String {
    format!("\n{}\n{}", summary(sets), style.caveats(&sets.caveats))
}

/// How many sets there are, or why there are none.
pub fn summary(sets: &Sets) -> String {
    let reason = sets.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
    match sets.status {
        Status::NotEntailed if sets.certain == Some(true) => "The goal is not entailed.".into(),
        Status::NotEntailed => "No proof of the goal was found.".into(),
        Status::Unknown => format!("Unknown{reason}."),
        _ if sets.complete && sets.sets.is_empty() => "The goal always holds, so it has no repair.".into(),
        _ if sets.complete => format!("{} in all.", counted(sets.sets.len(), noun(sets.kind))),
        _ => format!("{} so far{reason}.", counted(sets.sets.len(), noun(sets.kind))),
    }
}

/// One line.
pub fn verdict(diagnosis: &Diagnosis) -> String {
    let roots = diagnosis.unsatisfiable.iter().filter(|own| own.root).count();
    match (diagnosis.consistent, diagnosis.unsatisfiable.len(), diagnosis.certain) {
        (false, ..) => "The ontology is inconsistent.".into(),
        (true, 0, true) => "The ontology is consistent, and each class is satisfiable.".into(),
        (true, 0, false) => "No inconsistency and no unsatisfiable class was found.".into(),
        (true, count, is_certain) => format!(
            "{} {}, with {}.",
            if is_certain { "The ontology is consistent, but has" } else { "The ontology has at least" },
            counted(count, "unsatisfiable class"),
            counted(roots, "root")
        ),
    }
}

pub fn diagnosis(diagnosis: &Diagnosis, style: Style) -> String {
    let mut text = verdict(diagnosis) + "\n";
    if let Some(entry) = &diagnosis.inconsistency {
        text += &(style.heading(2, "Why") + &style.proof(entry));
    }
    let roots: Vec<&Unsatisfiable> = diagnosis.unsatisfiable.iter().filter(|own| own.root).collect();
    for root in roots.iter().take(MOST_ENTRIES) {
        let doubt = if root.certain { "" } else { " (as far as its justifications were searched)" };
        text += &style.heading(2, &format!("Root: {}{doubt}", style.quote(&root.class)));
        text += &style.proof(&root.entry);
        let dependants = diagnosis.unsatisfiable.iter().filter(|own| own.depends_on.contains(&root.class));
        let dependants: Vec<String> = dependants.map(|own| style.quote(&own.class)).collect();
        if !dependants.is_empty() {
            let _ = writeln!(text, "\nUnsatisfiable with it: {}", first_few(dependants, MOST_NAMES));
        }
    }
    if roots.len() > MOST_ENTRIES {
        let others = roots[MOST_ENTRIES..].iter().map(|own| style.quote(&own.class)).collect();
        let _ = writeln!(text, "{}{}", style.heading(2, "Further roots"), first_few(others, 10 * MOST_NAMES));
    }
    if !diagnosis.axioms.is_empty() {
        text += &style.heading(2, "The axioms that take part most");
        for suspect in diagnosis.axioms.iter().take(MOST_ENTRIES) {
            let count =
                format!("{}{}: ", if diagnosis.complete { "" } else { "at least " }, counted(suspect.classes, "class"));
            text +=
                &style.item(&(if diagnosis.consistent { count } else { String::new() } + &style.axiom(&suspect.axiom)));
        }
    }
    for entry in diagnosis.equivalences.iter().take(MOST_ENTRIES) {
        text += &style.heading(2, &format!("Inferred equivalence: {}", style.quote(&entry.goal)));
        text += &style.proof(entry);
    }
    if diagnosis.equivalences.len() > MOST_ENTRIES {
        let others = diagnosis.equivalences[MOST_ENTRIES..].iter().map(|own| style.quote(&own.goal)).collect();
        let _ = writeln!(text, "{}{}", style.heading(2, "Further equivalences"), first_few(others, MOST_NAMES));
    }
    text + &style.caveats(&diagnosis.caveats)
}

fn first_few(mut names: Vec<String>, most: usize) -> String {
    if names.len() > most {
        let rest = names.split_off(most);
        names.push(format!("and {} more", rest.len()));
    }
    names.join(", ")
}
