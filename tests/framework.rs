//! The searches against brute force, on random structures that have nothing to do with logic.

use std::collections::BTreeSet;

use elucidate::hypergraph::{NotAProof, Proof, Structure, Vertex};
use elucidate::measure::{Combine, Depth, Measure, Natural, TreeSize, Weighted};
use elucidate::search::{Budget, Outcome, least_size, optimal_proof, optimal_proof_on_demand, pareto_front};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, contextualize_config};

const VERTICES: u8 = 11;
const GOAL: u8 = 0;

type Graph = Structure<u8, u8>;

/// Premises tend to have larger labels than their conclusions, so that proofs are deep but cycles occur.
fn structure() -> impl Strategy<Value = Graph> {
    let step = (0..4u8, 0..VERTICES - 2, prop::collection::vec(prop_oneof![8 => 1..5u8, 1 => 5..VERTICES], 0..4));
    (prop::collection::vec(step, 8..30), prop::collection::vec(6..VERTICES, 2..6)).prop_map(|(steps, axioms)| {
        let mut structure = Graph::default();
        axioms.into_iter().for_each(|axiom| _ = structure.add_axiom(axiom));
        for (rule, conclusion, distances) in
            steps.into_iter().filter(|(_, conclusion, distances)| *conclusion > 5 || !distances.is_empty())
        {
            structure.add_step(
                rule,
                distances.into_iter().map(|distance| (conclusion + distance) % VERTICES),
                conclusion,
            );
        }
        structure
    })
}

/// The depth and tree size of each tree proof that repeats no label on a branch, and that no other beats in both.
fn all_trees(structure: &Graph, label: u8, branch: &[u8]) -> BTreeSet<(u64, u64)> {
    let Some(vertex) = structure.find(&label).filter(|_| !branch.contains(&label)) else { return BTreeSet::new() };
    let mut trees: BTreeSet<(u64, u64)> = structure.is_axiom(vertex).then_some((0, 1)).into_iter().collect();
    for &edge in structure.incoming(vertex) {
        trees.extend(structure.edge(edge).premises.iter().fold(vec![(1, 1)], |partial, &premise| {
            let below = all_trees(structure, *structure.label(premise), &[branch, &[label]].concat());
            partial
                .iter()
                .flat_map(|&(depth, size)| below.iter().map(move |&(d, s)| (depth.max(d + 1), size + s)))
                .collect()
        }));
    }
    trees
        .iter()
        .copied()
        .filter(|&own| !trees.iter().any(|&other| other != own && other.0 <= own.0 && other.1 <= own.1))
        .collect()
}

/// The least value of a tree proof, by trying each step.
fn least(
    structure: &Graph,
    measure: &impl Measure<u8, u8, Value = Natural>,
    label: u8,
    branch: &[u8],
) -> Option<Natural> {
    let vertex = structure.find(&label).filter(|_| !branch.contains(&label))?;
    let steps = structure.incoming(vertex).iter().map(|&edge| structure.edge(edge)).filter_map(|edge| {
        let labels = || edge.premises.iter().map(|&premise| structure.label(premise));
        let values: Vec<Natural> = labels()
            .map(|&premise| least(structure, measure, premise, &[branch, &[label]].concat()))
            .collect::<Option<_>>()?;
        Some(measure.edge(edge.rule, &label, labels().zip(&values)))
    });
    steps.chain(structure.is_axiom(vertex).then(|| measure.leaf(&label))).min()
}

/// The fewest labels within which the goal can be derived.
fn fewest_vertices(structure: &Graph) -> Option<u32> {
    let derives_goal = |&allowed: &u32| {
        let derived = (0..VERTICES).fold(0u32, |derived, _| {
            let has = |vertex| derived >> structure.label(vertex) & 1 == 1;
            let follows = |&vertex: &_| {
                structure.is_axiom(vertex)
                    || structure.incoming(vertex).iter().any(|&e| structure.edge(e).premises.iter().copied().all(has))
            };
            structure.vertices().filter(follows).map(|vertex| 1 << structure.label(vertex)).sum::<u32>() & allowed
        });
        derived >> GOAL & 1 == 1
    };
    (0..1 << VERTICES).filter(derives_goal).map(u32::count_ones).min()
}

fn holds_for(structure: &Graph, measure: &impl Measure<u8, u8, Value = Natural>) {
    let expected = least(structure, measure, GOAL, &[]);
    let on_demand = match optimal_proof_on_demand(&mut &*structure, &GOAL, measure, &Budget::default()) {
        Outcome::Optimal(proof) => Some(proof),
        _ => None,
    };
    for proof in [optimal_proof(structure, &GOAL, measure), on_demand] {
        assert_eq!(proof.as_ref().map(|proof| measure.of(proof)), expected);
        let Some(proof) = proof else { continue };
        let (tree, homomorphism) = proof.unravel(usize::MAX).unwrap();
        assert_eq!(measure.of(&tree), measure.of(&proof), "unraveling keeps a recursive measure");
        assert_eq!(TreeSize.of(&proof), tree.size().into());
        assert!(
            tree.is_homomorphism(&homomorphism, &proof)
                && tree.is_admissible(structure)
                && proof.is_admissible(structure)
        );
        assert_eq!(tree.collapse(), proof);
    }
}

proptest! {
    #![proptest_config(contextualize_config(Config { cases: 400, rng_seed: RngSeed::Fixed(2021), failure_persistence: None, ..Config::default() }))]

    #[test]
    fn algorithm_1_finds_the_optimum(structure in structure()) {
        holds_for(&structure, &Depth);
        holds_for(&structure, &TreeSize);
        for combine in [Combine::Sum, Combine::Max] {
            // Some weights are 0, and some axioms are cheaper to derive than to cite.
            holds_for(&structure, &Weighted::new(combine, |label: &u8, rule: Option<&u8>| rule.map_or(label % 7, |rule| rule * (label % 2)).into()));
        }
    }

    #[test]
    fn the_front_is_exact(structure in structure()) {
        let front = pareto_front(&mut &structure, &GOAL, &Budget::default()).unwrap();
        let points: Vec<_> = front.iter().map(|proof| (Depth.of(proof), TreeSize.of(proof))).collect();
        prop_assert_eq!(points, all_trees(&structure, GOAL, &[]).into_iter().map(|(depth, size)| (depth.into(), size.into())).collect::<Vec<_>>());
        prop_assert!(front.iter().all(|proof| proof.is_admissible(&structure) && proof.collapse().is_admissible(&structure)));
    }

    #[test]
    fn the_least_size_is_exact(structure in structure()) {
        let smallest = optimal_proof(&structure, &GOAL, &Depth).map(|start| {
            let mut bounds = Vec::new();
            let found = least_size(&mut &structure, &start, &Budget::default(), &mut |best, lower| bounds.push((lower, best.size())));
            let Outcome::Optimal(proof) = found else { panic!("there is no time limit") };
            assert!(proof.is_admissible(&structure) && bounds.iter().all(|&(lower, upper)| (lower..=upper).contains(&proof.size())));
            proof.size() as u32
        });
        prop_assert_eq!(smallest, fewest_vertices(&structure));
    }
}

fn vertex(label: u8, premises: &[usize]) -> Vertex<u8, u8> {
    Vertex { label, rule: (!premises.is_empty()).then_some(0), premises: premises.into() }
}

#[test]
fn only_the_shape_of_a_proof_is_a_proof() {
    assert_eq!(Proof::<u8, u8>::new(vec![]), Err(NotAProof::Empty));
    assert_eq!(Proof::new(vec![vertex(1, &[0])]), Err(NotAProof::BadPremise(0)));
    assert_eq!(Proof::new(vec![vertex(1, &[]), vertex(2, &[0, 0])]), Err(NotAProof::BadPremise(1)));
    assert_eq!(Proof::new(vec![vertex(1, &[]), vertex(2, &[])]), Err(NotAProof::SecondSink(0)));
}

#[test]
fn collapsing_removes_a_detour_and_the_oracle_knows_the_image() {
    let detour =
        Proof::new(vec![vertex(1, &[]), vertex(2, &[0]), vertex(3, &[1]), vertex(2, &[2]), vertex(4, &[3])]).unwrap();
    assert_eq!(detour.collapse(), Proof::new(vec![vertex(1, &[]), vertex(2, &[0]), vertex(4, &[1])]).unwrap());
    assert_eq!((detour.subproof(2).size(), detour.unravel(4)), (3, None));

    let image = detour.image();
    let [two, three, four] = [2, 3, 4].map(|label| image.find(&label).unwrap());
    assert!(image.has_edge(&[three], two) && !image.has_edge(&[three], four));
    assert!(image.has_label(two, &2) && !image.has_label(two, &3));
    assert!(!Proof::new(vec![vertex(2, &[]), vertex(4, &[0])]).unwrap().is_admissible(&image), "2 is no axiom");
}
