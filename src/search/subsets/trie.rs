//! Sets, stored so that those within a given one are found without looking at the others.

/// Each node has its children by their elements, sorted. The root is node 0.
#[derive(Default)]
struct Node {
    children: Vec<(u32, u32)>,
    /// The number of the set that ends here.
    set: Option<u32>,
}

pub(crate) struct SetTrie {
    nodes: Vec<Node>,
    count: u32,
}

impl Default for SetTrie {
    fn default() -> Self {
        Self { nodes: vec![Node::default()], count: 0 }
    }
}

impl SetTrie {
    /// Sets are sorted, and numbered in the order in which they are inserted.
    pub fn insert(&mut self, set: &[u32]) {
        let mut node = 0;
        for &element in set {
            let new = self.nodes.len() as u32;
            let children = &mut self.nodes[node].children;
            let position = children.binary_search_by_key(&element, |child| child.0).unwrap_or_else(|position| {
                children.insert(position, (element, new));
                position
            });
            node = children[position].1 as usize;
            if node == new as usize {
                self.nodes.push(Node::default());
            }
        }
        self.nodes[node].set.get_or_insert(self.count);
        self.count += 1;
    }

    pub fn has_subset_of(&self, set: &[u32]) -> bool {
        self.find_subset_of(set, |_, _| true).is_some()
    }

    /// The number of a subset that passes the test, which gets that number and the subset's size.
    pub fn find_subset_of(&self, set: &[u32], mut test: impl FnMut(usize, usize) -> bool) -> Option<usize> {
        let mut pending = vec![(0, set, 0)];
        while let Some((node, rest, size)) = pending.pop() {
            let Node { children, set } = &self.nodes[node];
            if let Some(number) = *set
                && test(number as usize, size)
            {
                return Some(number as usize);
            }
            for &(element, child) in children {
                if let Ok(position) = rest.binary_search(&element) {
                    pending.push((child as usize, &rest[position + 1..], size + 1));
                }
            }
        }
        None
    }
}
