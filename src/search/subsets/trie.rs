//! Sets, stored so that those within a given one are found without looking at the others.

/// The root is node 0. It is no node's child or sibling, so there 0 stands for none.
const ROOT: u32 = 0;

/// It stands for the elements on the path from the root to it.
#[derive(Default)]
struct Node {
    element: u32,
    parent: u32,
    first_child: u32,
    next_sibling: u32,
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
        let mut node = ROOT;
        for &element in set {
            node = self.find_or_add_child(node, element);
        }
        self.nodes[node as usize].set.get_or_insert(self.count);
        self.count += 1;
    }

    fn find_or_add_child(&mut self, parent: u32, element: u32) -> u32 {
        let first_child = self.node(parent).first_child;
        let mut child = first_child;
        while child != ROOT {
            if self.node(child).element == element {
                return child;
            }
            child = self.node(child).next_sibling;
        }
        let new = self.nodes.len() as u32;
        self.nodes.push(Node { element, parent, next_sibling: first_child, ..Node::default() });
        self.nodes[parent as usize].first_child = new;
        new
    }

    /// Whether it has a set of which every element is a member.
    pub fn has_set_within(&self, is_member: impl Fn(u32) -> bool) -> bool {
        self.find_set_within(is_member, |_, _| true).is_some()
    }

    /// The number of such a set that passes the test, which gets that number and the set's size.
    pub fn find_set_within(
        &self,
        is_member: impl Fn(u32) -> bool,
        mut test: impl FnMut(usize, usize) -> bool,
    ) -> Option<usize> {
        let mut node = self.node(ROOT);
        let mut size = 0;
        // Depth first, and only below nodes whose elements are members.
        loop {
            if size == 0 || is_member(node.element) {
                if let Some(number) = node.set
                    && test(number as usize, size)
                {
                    return Some(number as usize);
                }
                if node.first_child != ROOT {
                    node = self.node(node.first_child);
                    size += 1;
                    continue;
                }
            }
            while node.next_sibling == ROOT {
                if size == 0 {
                    return None;
                }
                node = self.node(node.parent);
                size -= 1;
            }
            node = self.node(node.next_sibling);
        }
    }

    fn node(&self, position: u32) -> &Node {
        &self.nodes[position as usize]
    }
}
