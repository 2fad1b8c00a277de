use proptest::prelude::*;

use super::text::{Breaks, Text, Tone};
use super::*;
use crate::answer::{StructureEdge, StructureVertex, StructureView};
use crate::examples::EXAMPLES;
use crate::tests::{prove, seeded};

const PANE: Size = Size { width: 455.0, height: 700.0 };
const PROJECTOR: Size = Size { width: 615.0, height: 490.0 };

fn overlap(first: Bounds, second: Bounds) -> bool {
    const SLACK: f64 = 0.01;
    first.left + SLACK < second.right
        && second.left + SLACK < first.right
        && first.top + SLACK < second.bottom
        && second.top + SLACK < first.bottom
}

/// No two boxes overlap, no curve runs through a box, and nothing lies outside the scene.
fn assert_legible(scene: &Scene) {
    for (index, node) in scene.nodes.iter().enumerate() {
        let own = node.extent();
        assert!(own.left >= 0.0 && own.top >= 0.0 && own.right <= scene.size.width && own.bottom <= scene.size.height);
        assert!(!scene.nodes[..index].iter().any(|other| overlap(own, other.extent())));
        // A segment stays inside the rectangle of its two ends.
        for ends in scene.curves.iter().flat_map(|curve| curve.points.windows(2)) {
            let [from, to] = [ends[0], ends[1]];
            let way = Bounds {
                left: from.x.min(to.x),
                top: from.y.min(to.y),
                right: from.x.max(to.x),
                bottom: from.y.max(to.y),
            };
            assert!(!overlap(way, node.bounds()), "{way:?} runs through {:?}", node.bounds());
        }
    }
}

fn frame(size: Size, layout: Layout) -> Frame {
    Frame { size, distance: Distance::Desk, layout }
}

fn opened(sketch: &Sketch, copies: Copies, frame: Frame) -> Scene {
    let plan = Plan::new(sketch, copies, frame);
    plan.draw(sketch, &plan.unfolding, None)
}

fn example(id: &str) -> Sketch {
    let example = EXAMPLES.iter().find(|example| example.id == id).unwrap();
    Sketch::of(&prove(example.text, "").vertices)
}

fn drawn_text(lines: &[text::Line]) -> String {
    let mut text = String::new();
    for line in lines {
        text.extend(line.pieces.iter().map(|piece| &*piece.text));
        text += if line.ends_at_space { " " } else { "" };
    }
    text
}

fn sketch(most: usize) -> impl Strategy<Value = Sketch> {
    let vertex = ("[A-Za-z ⊑⊓.]{1,60}", prop::collection::vec(any::<prop::sample::Index>(), 0..4));
    prop::collection::vec(vertex, 1..most).prop_map(|drafts| {
        let mut vertices = Vec::new();
        for (index, (text, picks)) in drafts.into_iter().enumerate() {
            let mut premises: Vec<usize> = Vec::new();
            if index > 0 {
                premises.extend(picks.iter().map(|pick| pick.index(index)));
            }
            premises.sort_unstable();
            premises.dedup();
            vertices.push(SketchVertex { text, rule: Some("R⊑".into()), premises, ..SketchVertex::default() });
        }
        Sketch::new(vertices)
    })
}

fn layout() -> impl Strategy<Value = Layout> {
    prop::sample::select(&[Layout::Auto, Layout::Paper, Layout::Rows][..])
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn proofs_are_legible_at_every_stage_of_unraveling(sketch in sketch(14), first in 0..15usize, side in 200.0..900.0, layout in layout()) {
        let frame = frame(Size { width: side, height: side }, layout);
        assert_legible(&opened(&sketch, Copies::From(first), frame));
        assert_legible(&opened(&sketch, Copies::All, frame));
        let hypergraph = opened(&sketch, Copies::None, frame);
        assert_legible(&hypergraph);
        prop_assert_eq!(hypergraph.nodes.len(), sketch.subproof(sketch.sink()).into_iter().filter(|&is_in| is_in).count());
        for node in &hypergraph.nodes {
            prop_assert_eq!(drawn_text(&node.lines), &*sketch.vertices[node.item].text);
        }
    }

    #[test]
    fn each_step_fits_a_projector_in_large_letters(sketch in sketch(70), copies in prop::sample::select(&[Copies::None, Copies::All][..]), layout in layout()) {
        let plan = Plan::new(&sketch, copies, Frame { size: PROJECTOR, distance: Distance::Hall, layout });
        for (vertex, _) in sketch.subproof(sketch.sink()).into_iter().enumerate().filter(|(_, is_in)| *is_in) {
            let scene = plan.draw(&sketch, &plan.unfolding, Some(&Spotlight::Step(vertex)));
            assert_legible(&scene);
            let mut lit: Vec<usize> = scene.spotlit.iter().map(|&node| scene.nodes[node].item).collect();
            lit[1..].sort_unstable();
            prop_assert_eq!(lit, [&[vertex], &sketch.vertices[vertex].premises[..]].concat());
            prop_assert!(scene.scale * FONT_SIZE >= 20.0);
            prop_assert!(scene.bounds_of(&scene.spotlit).unwrap().size().scale_to_fit(PROJECTOR) >= scene.scale);
        }
    }

    #[test]
    fn graphs_with_cycles_are_legible(edges in prop::collection::vec((prop::collection::btree_set(0..6usize, 0..3), 0..6usize), 0..10), layout in layout()) {
        let vertex = StructureVertex { sentence: "A ⊑ B".into(), axiom: false, assumed: false, helpers: Vec::new() };
        let mut view = StructureView { vertices: vec![vertex; 6], ..StructureView::default() };
        for (premises, conclusion) in edges {
            view.edges.push(StructureEdge { rule: "R∃".into(), premises: premises.into_iter().collect(), conclusion });
        }
        let graph = Graph::of_structure(&view);
        assert_legible(&graph.draw(frame(PANE, layout)));
        assert_legible(&graph.draw_in_layers(Breaks::WIDE, true));
    }
}

#[test]
fn the_papers_layout_is_used_where_it_fits_and_would_not_repeat_itself() {
    let style = |sketch: &Sketch, copies| opened(sketch, copies, frame(PANE, Layout::Auto)).nodes[0].style;
    let unshared = Sketch::of(&prove("A ⊑ B; B ⊑ C", "A ⊑ C").vertices);
    for (sketch, expected) in [
        (example("first"), [Style::Paper, Style::Paper]),
        (example("lecture"), [Style::Row, Style::Row]),
        (unshared, [Style::Paper, Style::Row]),
    ] {
        assert_eq!([style(&sketch, Copies::None), style(&sketch, Copies::All)], expected);
    }
}

#[test]
fn a_deep_tree_keeps_to_its_width() {
    let chain: String = (0..70).map(|n| format!("Stage{n} ⊑ Stage{}\n", n + 1)).collect();
    let scene =
        opened(&Sketch::of(&prove(&chain, "Stage0 ⊑ Stage70").vertices), Copies::All, frame(PANE, Layout::Auto));
    assert_eq!(scene.nodes.len(), 139);
    assert!(scene.size.width * scene.scale <= PANE.width && scene.nodes.iter().all(|node| node.lines.len() == 1));
}

#[test]
fn a_repeated_subject_is_dimmed_and_never_costs_the_right_side() {
    let sketch = Sketch::of(&prove("Long ⊑ B; B ⊑ C; C ⊑ D", "Long ⊑ D").vertices);
    let scene = opened(&sketch, Copies::None, frame(PANE, Layout::Rows));
    let pieces = scene.nodes.iter().flat_map(|node| &node.lines).flat_map(|line| &line.pieces);
    let dimmed: Vec<&str> = pieces.filter(|piece| piece.tone == Tone::Repeated).map(|piece| &*piece.text).collect();
    assert_eq!(dimmed, ["Long "]);

    let text = Text::sentence(&format!("{} ⊑ ∃partOf.Heart", "Left".repeat(500)), &[]);
    assert!(
        text.is_shortened && drawn_text(&text.wrap(Breaks::WIDE, false, FONT_SIZE)).ends_with("Left… ⊑ ∃partOf.Heart")
    );
}

#[test]
fn a_huge_tree_opens_folded_and_says_what_it_hides() {
    let sketch = Sketch::of(&prove(&crate::construct::doubling(130).text, "").vertices);
    let plan = Plan::new(&sketch, Copies::All, frame(PANE, Layout::Auto));
    let scene = plan.draw(&sketch, &plan.unfolding, None);
    assert!((20..150).contains(&scene.nodes.len()));
    assert!(scene.nodes.iter().any(|node| matches!(&node.fold, Fold::Closed(hidden) if hidden.contains("×10³"))));
    assert!(plan.draw(&sketch, &Unfolding::whole(&sketch, Copies::All), None).nodes.len() <= VERTEX_LIMIT);

    let first_step = sketch.vertices.iter().position(|vertex| vertex.rule.is_some()).unwrap();
    let scene = plan.draw(&sketch, &plan.unfolding, Some(&Spotlight::Step(first_step)));
    assert_eq!(scene.nodes[scene.spotlit[0]].item, first_step);
}

#[test]
fn a_run_of_inclusions_folds_into_one_step() {
    let sketch = Sketch::of(&prove("A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E", "A ⊑ E").vertices).with_runs_folded();
    let scene = opened(&sketch, Copies::All, frame(PANE, Layout::Paper));
    assert_eq!(
        scene.nodes.iter().map(|node| &*node.text.whole).collect::<Vec<_>>(),
        ["A ⊑ E", "A ⊑ B", "B ⊑ C ⊑ D ⊑ E"]
    );
    assert_eq!(scene.nodes[0].rule.as_deref(), Some("R⊑ ×3"));
}
