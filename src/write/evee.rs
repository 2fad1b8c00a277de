//! Evee's JSON. The sentences must already be in its syntax.

use crate::answer::StructureView;
use crate::read::foreign::{EveeFile, Inference};

pub fn structure(view: &StructureView) -> String {
    let sentence = |&vertex: &usize| view.vertices[vertex].sentence.clone();
    let axioms = view.vertices.iter().filter(|vertex| vertex.axiom).map(|vertex| Inference {
        conclusion: vertex.sentence.clone(),
        rule_name: Inference::leaf_rule(vertex.assumed),
        premises: Vec::new(),
    });
    let steps = view.edges.iter().map(|edge| Inference {
        conclusion: sentence(&edge.conclusion),
        rule_name: edge.rule.clone(),
        premises: edge.premises.iter().map(sentence).collect(),
    });
    let file = EveeFile {
        final_conclusion: view.goal.clone().unwrap_or_else(|| "TOP <= TOP".into()),
        inferences: axioms.chain(steps).collect(),
    };
    serde_json::to_string_pretty(&file).expect("strings are valid JSON") + "\n"
}
