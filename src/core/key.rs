//! Telling which of some elements shows an item that was seen earlier.

/// What an element has in common with the item as it was.
#[derive(Clone, Copy)]
pub struct Likeness {
    pub is_same_element: bool,
    /// Also if neither has an id.
    pub has_same_id: bool,
    pub has_same_content: bool,
}

impl Likeness {
    /// A host may make its elements anew, or write other items into them, or edit an item's text. So an id that `is_identity`
    /// decides, and otherwise the content counts for more than the element.
    fn rank(self, is_identity: bool) -> u8 {
        match (is_identity, self.has_same_id, self.has_same_content) {
            (true, false, _) => 0,
            (true, true, _) | (false, _, true) => 2 + u8::from(self.is_same_element),
            (false, has_same_id, false) => u8::from(has_same_id && self.is_same_element),
        }
    }
}

/// The index of the only best candidate. Where two are as likely, a guess could move the wrong entry, so they are passed over.
pub fn best(candidates: &mut dyn Iterator<Item = Likeness>, is_identity: bool) -> Option<usize> {
    let mut by_rank = [(0, 0); 4];
    for (nth, likeness) in candidates.enumerate() {
        let (count, index) = &mut by_rank[usize::from(likeness.rank(is_identity))];
        (*count, *index) = (*count + 1, nth);
    }
    by_rank[1..].iter().rfind(|(count, _)| *count == 1).map(|(_, index)| *index)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each word is a candidate: `e` for the same element, `i` for the same id, `c` for the same content.
    fn choice(candidates: &str, is_identity: bool) -> Option<usize> {
        let likeness = |word: &str| Likeness {
            is_same_element: word.contains('e'),
            has_same_id: word.contains('i'),
            has_same_content: word.contains('c'),
        };
        best(&mut candidates.split(' ').map(likeness), is_identity)
    }

    #[test]
    fn an_id_decides_and_then_the_element() {
        assert_eq!(choice("ec i -", true), Some(1));
        assert_eq!(choice("ic ie", true), Some(1));
        assert_eq!(choice("ec -", true), None);
        assert_eq!(choice("i i", true), None);
    }

    #[test]
    fn without_an_id_the_content_is_followed_and_twins_are_not_guessed() {
        assert_eq!(choice("ei ic", false), Some(1));
        assert_eq!(choice("ic eic", false), Some(1));
        assert_eq!(choice("ei i", false), Some(0));
        assert_eq!(choice("ic ic", false), None);
    }
}
