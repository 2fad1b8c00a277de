//! Many short lists of numbers, stored one after the other so that none needs an allocation of its own.

#[derive(Default)]
pub(super) struct Rows {
    items: Vec<u32>,
    /// Where each row ends.
    ends: Vec<u32>,
}

impl Rows {
    /// Has `count` rows, and each item in the row that it is paired with.
    pub fn grouped(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut cursors = vec![0; count];
        for (row, _) in pairs.clone() {
            cursors[row as usize] += 1;
        }
        // Each cursor is set to the start of its row, and is at its end once the row is filled.
        let mut total = 0;
        for cursor in &mut cursors {
            total += std::mem::replace(cursor, total);
        }
        let mut items = vec![0; total as usize];
        for (row, item) in pairs {
            let cursor = &mut cursors[row as usize];
            items[*cursor as usize] = item;
            *cursor += 1;
        }
        Self { items, ends: cursors }
    }

    pub fn push(&mut self, row: &[u32]) {
        self.items.extend_from_slice(row);
        self.ends.push(self.items.len() as u32);
    }

    pub fn row(&self, position: u32) -> &[u32] {
        let start = if position == 0 { 0 } else { self.ends[position as usize - 1] };
        &self.items[start as usize..self.ends[position as usize] as usize]
    }

    pub fn row_count(&self) -> usize {
        self.ends.len()
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }
}
