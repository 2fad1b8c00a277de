//! The flags. Their doc comments are the help text.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::answer::{DeriverName, MeasureName};
use crate::engine::{Query, Weight, WeightTarget};
use crate::layout::Layout;
use crate::logic::NameStyle;
use crate::measure::Combine;
use crate::search::Procedure;
use crate::write::export::View;

/// Optimal proofs for description logic entailments.
#[derive(Parser)]
#[command(name = "elucidate", version, after_help = EXIT_STATUS)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

const EXIT_STATUS: &str =
    "Exit status: 0 proved; 1 not entailed, or no proof within --bound; 2 bad input; 3 no answer.";

#[derive(Subcommand)]
pub enum Command {
    /// Find an optimal proof
    Prove(ProveArguments),
    /// Compare the optimal proofs for all measures: with the Pareto front of depth against tree size, or across calculi
    Compare(CompareArguments),
    /// Decide whether there is a proof within a bound, by one of the paper's space-bounded procedures
    Decide(DecideArguments),
    /// List the minimal sets of axioms that entail the goal, smallest first
    Justify(SetsArguments),
    /// List the minimal sets of axioms whose removal ends the entailment, smallest first
    Repair(SetsArguments),
    /// Find inconsistency, unsatisfiable classes with their roots, and inferred equivalences; exits with 1 for the first two
    Diagnose(DiagnoseArguments),
    /// Print the steps that lead to the goal
    Structure(StructureArguments),
    /// Print the hierarchies of the named classes and roles, and the types of individuals
    Classify(ClassifyArguments),
    /// Check a proof that `prove --format json` printed; exits with 1 if it does not hold
    Check(CheckArguments),
    /// Check an exercise sheet, and print it as LaTeX
    Sheet(SheetArguments),
    /// Mark hand-ins against an exercise sheet
    Mark(MarkArguments),
    /// Print one of the paper's constructions as a theory, with its goal and its threshold
    #[command(subcommand)]
    Generate(Generate),
}

#[derive(Args)]
pub struct ProveArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    #[command(flatten)]
    pub question: QueryArguments,
    /// A file with one goal a line; prints one JSON line for each
    #[arg(long, value_name = "LIST", conflicts_with = "goal")]
    pub goals: Option<PathBuf>,
    /// Ask whether there is a proof within this rational
    #[arg(long, value_name = "Q", allow_hyphen_values = true)]
    pub bound: Option<String>,
    #[command(flatten)]
    pub output: OutputArguments,
}

#[derive(Args)]
pub struct OutputArguments {
    #[arg(long, value_enum, default_value_t)]
    pub format: ProofFormat,
    /// What to draw, for svg, dot and tikz
    #[arg(long, value_enum, default_value_t)]
    pub view: View,
    /// How to draw it, for svg and tikz
    #[arg(long, value_enum, default_value = "paper")]
    pub layout: Layout,
    /// For latex and tikz, print only what is to be pasted into a document or a Beamer frame
    #[arg(long)]
    pub snippet: bool,
}

#[derive(Args)]
pub struct CompareArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    #[command(flatten)]
    pub question: QueryArguments,
    /// Print a row for each calculus, with its least value in each measure
    #[arg(long)]
    pub calculi: bool,
    /// A file with one goal a line; does what --calculi does for each
    #[arg(long, value_name = "LIST", conflicts_with = "goal")]
    pub goals: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    pub format: TableFormat,
}

#[derive(Args)]
pub struct DecideArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    /// The sentence to prove [default: the file's `goal:` line]
    #[arg(long, value_name = "SENTENCE")]
    pub goal: Option<String>,
    /// The most that the proof may measure
    #[arg(long, value_name = "Q", allow_hyphen_values = true)]
    pub bound: String,
    /// What is bounded
    #[arg(long, value_enum, default_value = "tree-size")]
    pub measure: Procedure,
    /// The calculus
    #[arg(long, value_enum, default_value_t)]
    pub deriver: DeriverName,
    /// [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    #[arg(long, value_enum, default_value_t)]
    pub format: PlainFormat,
}

#[derive(Args)]
pub struct SetsArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    /// The entailment [default: the file's `goal:` line]
    #[arg(long, value_name = "SENTENCE")]
    pub goal: Option<String>,
    /// A file with one goal a line; prints one JSON line for each
    #[arg(long, value_name = "LIST", conflicts_with = "goal")]
    pub goals: Option<PathBuf>,
    /// The calculus
    #[arg(long, value_enum, default_value_t)]
    pub deriver: DeriverName,
    /// The most sets to list
    #[arg(long, value_name = "N")]
    pub limit: Option<usize>,
    /// For each goal [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    #[arg(long, value_enum, default_value_t)]
    pub format: ReportFormat,
}

#[derive(Args)]
pub struct DiagnoseArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    /// `dl` also finds what follows from ¬, ⊔, ∀ and counting [default: el, or dl for a small theory that needs it]
    #[arg(long, value_enum, default_value_t, hide_default_value = true)]
    pub deriver: DeriverName,
    #[arg(long, value_enum, default_value_t)]
    pub format: ReportFormat,
}

#[derive(Args)]
pub struct StructureArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    #[command(flatten)]
    pub question: QueryArguments,
    /// Print every step, also those that do not lead to the goal
    #[arg(long)]
    pub whole: bool,
    #[arg(long, value_enum, default_value_t)]
    pub format: StructureFormat,
}

#[derive(Args)]
pub struct ClassifyArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    /// `dl` also finds what follows from ¬, ⊔, ∀ and counting [default: el, or dl for typed text that needs it]
    #[arg(long, value_enum, default_value_t, hide_default_value = true)]
    pub deriver: DeriverName,
    #[arg(long, value_enum, default_value_t)]
    pub format: PlainFormat,
}

#[derive(Args)]
pub struct CheckArguments {
    #[command(flatten)]
    pub theory: TheoryArguments,
    #[arg(value_name = "PROOF.json")]
    pub proof: PathBuf,
}

#[derive(Args)]
pub struct SheetArguments {
    pub sheet: PathBuf,
    /// Print a solution after each task
    #[arg(long)]
    pub solutions: bool,
}

#[derive(Args)]
pub struct MarkArguments {
    /// The tutor's own sheet
    pub sheet: PathBuf,
    /// A student's file, their link, or a file with one link a line
    #[arg(value_name = "HAND-IN", required = true)]
    pub hand_ins: Vec<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    pub format: MarkFormat,
}

#[derive(Subcommand)]
pub enum Generate {
    /// An ELI theory all of whose proofs are deeper than 2^BITS
    Counter { bits: u64 },
    /// A size bound that is met exactly if K elements suffice to have one of each set
    HittingSet {
        /// Such as "a b, b c, c d"
        sets: String,
        #[arg(value_name = "K")]
        most: u32,
    },
    /// A depth bound that is met exactly if the formula is true
    Qbf {
        /// Such as "forall x exists y. (x | y) & (!x | !y)"
        formula: String,
        /// Add a counter that makes the goal entailed in any case
        #[arg(long)]
        force: bool,
    },
    /// A tree-size bound that is met exactly if the machine accepts the word
    Turing {
        /// `even`, `palindrome`, or a file
        machine: String,
        word: String,
        /// The length of the tape [default: one more than the word]
        #[arg(long)]
        cells: Option<usize>,
        /// Add a counter that makes the goal entailed in any case
        #[arg(long)]
        force: bool,
    },
    /// Makes the goal entailed, and within a depth bound exactly if it was entailed before
    Padding {
        #[command(flatten)]
        theory: TheoryArguments,
        /// [default: the file's `goal:` line]
        #[arg(long, value_name = "SENTENCE")]
        goal: Option<String>,
        #[arg(long, value_enum, default_value_t)]
        deriver: DeriverName,
    },
}

#[derive(Args)]
pub struct TheoryArguments {
    /// Axioms in the notation, OWL, OBO or Evee's JSON; `-` for standard input
    pub file: PathBuf,
    /// A further file of the same theory, such as an import
    #[arg(long, value_name = "FILE")]
    pub with: Vec<PathBuf>,
    /// How to show the names of an ontology
    #[arg(long, value_enum, default_value_t)]
    pub names: NameStyle,
}

#[derive(Args)]
pub struct QueryArguments {
    /// The sentence to prove [default: the file's `goal:` line]
    #[arg(long, value_name = "SENTENCE")]
    goal: Option<String>,
    /// What to minimise [default: tree-size, or custom with --weight or --combine]
    #[arg(long, value_enum)]
    measure: Option<MeasureName>,
    /// The calculus
    #[arg(long, value_enum, default_value_t)]
    deriver: DeriverName,
    /// For each search, of which compare has several [default: 10 for size, ELI and DL, otherwise none]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// How the custom measure combines premises [default: sum]
    #[arg(long, value_enum)]
    combine: Option<Combine>,
    /// A weight of the custom measure: `rule:R⊑=1/2`, `axiom:A ⊑ B=3`, `symbol:∃=2`, or `rule:*=0` for all rules
    #[arg(long, value_name = "KIND:NAME=Q", value_parser = weight)]
    weight: Vec<Weight>,
    /// An entailed sentence that may stand as a leaf
    #[arg(long, value_name = "SENTENCE")]
    known: Vec<String>,
    /// A name; every entailed sentence over these names alone may stand as a leaf
    #[arg(long, value_name = "NAME")]
    known_name: Vec<String>,
    /// A measure of your own, such as 'leaf: 1; step: 1 + sum(q^2)'
    #[arg(long, value_name = "TEXT", conflicts_with = "measure")]
    formula: Option<String>,
}

impl From<QueryArguments> for Query {
    fn from(arguments: QueryArguments) -> Self {
        let QueryArguments {
            goal,
            measure,
            deriver,
            time_limit,
            combine,
            weight: weights,
            known,
            known_name: known_names,
            formula,
        } = arguments;
        let is_custom = !weights.is_empty() || combine.is_some();
        let implied =
            if formula.is_some() { Some(MeasureName::Formula) } else { is_custom.then_some(MeasureName::Custom) };
        Self {
            measure: measure.or(implied).unwrap_or_default(),
            formula: formula.unwrap_or_default(),
            deriver,
            time_limit,
            combine: combine.unwrap_or_default(),
            weights,
            known,
            known_names,
            ..Self::new(goal.unwrap_or_default())
        }
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a non-negative number")
}

fn weight(text: &str) -> Result<Weight, &'static str> {
    let parts = text.split_once(':').and_then(|(kind, rest)| Some((kind, rest.rsplit_once('=')?)));
    let (kind, (name, value)) = parts.ok_or("expected KIND:NAME=Q, such as rule:R⊑=1/2")?;
    let target = match kind {
        "rule" => WeightTarget::Rule,
        "axiom" => WeightTarget::Axiom,
        "symbol" => WeightTarget::Symbol,
        _ => return Err("the kind must be rule, axiom or symbol"),
    };
    Ok(Weight { target, name: name.into(), value: value.into() })
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum ProofFormat {
    #[default]
    Text,
    Json,
    Svg,
    Dot,
    Latex,
    Tikz,
    Evee,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum TableFormat {
    #[default]
    Text,
    Json,
    Csv,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum StructureFormat {
    #[default]
    Json,
    Dot,
    Evee,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum PlainFormat {
    #[default]
    Text,
    Json,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum ReportFormat {
    #[default]
    Text,
    Json,
    Markdown,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum MarkFormat {
    #[default]
    Text,
    Csv,
}
