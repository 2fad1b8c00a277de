use proptest::prelude::*;

use super::*;
use crate::tests::{prove, seeded};

/// No two boxes overlap, no curve runs through a box, and nothing lies outside the scene.
fn assert_legible(scene: &Scene) {
    let bounds = |node: &Node| {
        (node.top.x - node.width / 2.0, node.top.y, node.top.x + node.width / 2.0, node.top.y + node.height)
    };
    for (index, node) in scene.nodes.iter().enumerate() {
        let (left, top, right, bottom) = bounds(node);
        assert!(left >= 0.0 && top >= 0.0 && right <= scene.width && bottom <= scene.height);
        assert!(
            scene.nodes[..index]
                .iter()
                .map(bounds)
                .all(|other| other.2 <= left || right <= other.0 || other.3 <= top || bottom <= other.1)
        );
        // A segment stays inside the rectangle of its two ends.
        for ends in scene.curves.iter().flat_map(|curve| curve.points.windows(2)) {
            let (from, to) = (ends[0], ends[1]);
            assert!(
                from.x.max(to.x) <= left
                    || from.x.min(to.x) >= right
                    || from.y.max(to.y) <= top + 0.01
                    || from.y.min(to.y) >= bottom - 0.01
            );
        }
    }
}

fn sketch() -> impl Strategy<Value = Sketch> {
    let vertex = ("[A-Z ⊑⊓]{1,50}", prop::collection::vec(any::<prop::sample::Index>(), 0..4));
    prop::collection::vec(vertex, 1..14).prop_map(|vertices| {
        let vertex = |(index, (text, picks)): (usize, (String, Vec<prop::sample::Index>))| {
            let premises: std::collections::BTreeSet<usize> =
                picks.iter().filter(|_| index > 0).map(|pick| pick.index(index)).collect();
            SketchVertex {
                text,
                rule: Some("R⊑".into()),
                premises: premises.into_iter().collect(),
                ..SketchVertex::default()
            }
        };
        Sketch::new(vertices.into_iter().enumerate().map(vertex).collect())
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn proofs_are_legible_at_every_stage_of_unraveling(sketch in sketch(), split_from in 0..15usize, frame in 200.0..900.0) {
        assert_legible(&draw_proof(&sketch, &Unfolding::to_fit(&sketch, split_from, (frame, frame))));
        let hypergraph = draw_proof(&sketch, &Unfolding::whole(usize::MAX));
        assert_legible(&hypergraph);
        prop_assert_eq!(hypergraph.nodes.len(), sketch.subproof(sketch.sink()).into_iter().filter(|&is_in| is_in).count());
    }

    #[test]
    fn graphs_with_cycles_are_legible(edges in prop::collection::vec((prop::collection::btree_set(0..6usize, 0..3), 0..6usize), 0..10), root_on_top: bool) {
        let edges: Vec<(Vec<usize>, usize)> = edges.into_iter().map(|(sources, target)| (sources.into_iter().collect(), target)).collect();
        let junctions: Vec<_> = edges.iter().map(|(sources, target)| Junction { label: "R∃", sources, target: *target }).collect();
        assert_legible(&draw_graph(&[("A ⊑ B", Shape::Derived); 6], &junctions, root_on_top));
    }
}

#[test]
fn a_huge_tree_opens_folded_and_says_what_it_hides() {
    let sketch = Sketch::of(&prove(&crate::construct::doubling(130).text, "").vertices);
    let scene = draw_proof(&sketch, &Unfolding::to_fit(&sketch, 0, (500.0, 600.0)));
    assert!(
        scene.nodes.len() < 150
            && scene.nodes.iter().any(|node| matches!(&node.fold, Fold::Closed(hidden) if hidden.contains("×10³")))
    );
    assert!(draw_proof(&sketch, &Unfolding::whole(0)).nodes.len() <= VERTEX_LIMIT);
}

#[test]
fn a_run_of_inclusions_folds_into_one_step() {
    let sketch = Sketch::of(&prove("A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E", "A ⊑ E").vertices).with_runs_folded();
    let scene = draw_proof(&sketch, &Unfolding::whole(0));
    assert_eq!(
        scene.nodes.iter().map(|node| node.text.as_str()).collect::<Vec<_>>(),
        ["A ⊑ E", "A ⊑ B", "B ⊑ C ⊑ D ⊑ E"]
    );
    assert_eq!(scene.nodes[0].rule.as_deref(), Some("R⊑ ×3"));
}
