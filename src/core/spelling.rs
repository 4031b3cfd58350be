//! Guessing which name a misspelt one was meant to be.

/// The index of the name that `given` is a few typos away from, or is the start or end of. Case is ignored.
pub fn nearest(given: &[u8], names: &[Vec<u8>]) -> Option<usize> {
    let given = given.to_ascii_lowercase();
    let cost = |name: &[u8]| {
        let name = name.to_ascii_lowercase();
        let typos = distance(&given, &name);
        let is_part = given.len() >= 4 && (name.starts_with(&given) || name.ends_with(&given));
        (typos <= given.len().max(name.len()) / 3 || is_part).then_some(typos)
    };
    names.iter().enumerate().filter_map(|(nth, name)| Some((cost(name)?, nth))).min().map(|(_, nth)| nth)
}

/// The edit distance: how many letters must be added, removed, changed or swapped with the next to turn one
/// word into the other.
pub fn distance(one: &[u8], other: &[u8]) -> usize {
    let mut table = vec![vec![0; other.len() + 1]; one.len() + 1];
    for row in 0..=one.len() {
        for column in 0..=other.len() {
            let mut best = row.max(column);
            if row > 0 && column > 0 {
                best = (table[row - 1][column - 1] + usize::from(one[row - 1] != other[column - 1]))
                    .min(table[row - 1][column] + 1)
                    .min(table[row][column - 1] + 1);
            }
            if row > 1 && column > 1 && one[row - 1] == other[column - 2] && one[row - 2] == other[column - 1]
            {
                best = best.min(table[row - 2][column - 2] + 1);
            }
            table[row][column] = best;
        }
    }
    table[one.len()][other.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    const NAMES: [&str; 6] = ["itemKind", "listKind", "axis", "grid", "touchDelay", "animation"];

    fn guess(given: &[u8]) -> Option<&'static str> {
        nearest(given, &NAMES.map(|name| name.as_bytes().to_vec())).map(|nth| NAMES[nth])
    }

    #[test]
    fn another_case_or_a_part_finds_the_name_and_a_stranger_finds_none() {
        assert_eq!(guess(b"ITEMKIND"), Some("itemKind"));
        assert_eq!(guess(b"delay"), Some("touchDelay"));
        assert_eq!(guess(b"ghostClass"), None);
        assert_eq!(guess(b""), None);
    }

    #[test]
    fn any_one_slip_finds_the_name() {
        crate::core::seeds::for_each_seed(|rng| {
            let name = NAMES[rng.usize(..NAMES.len())];
            let (mut slipped, at) = (name.as_bytes().to_vec(), rng.usize(..name.len() - 1));
            match rng.u8(..4) {
                0 => slipped.insert(at, b'z'),
                1 => drop(slipped.remove(at)),
                2 => slipped[at] = b'z',
                _ => slipped.swap(at, at + 1),
            }
            assert_eq!(distance(&slipped, name.as_bytes()), 1);
            assert_eq!(guess(&slipped), Some(name));
        });
    }
}
