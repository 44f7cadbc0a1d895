//! Rows of CSV (RFC 4180) in which no cell can become a formula.

use serde::Deserialize;

use super::on_one_line;

/// Who will read a CSV file. Both kinds are UTF-8, with CRLF line ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Csv {
    /// A program. A cell gets an apostrophe in front only if it begins as a formula does, or with
    /// an apostrophe.
    Plain,
    /// A spreadsheet. There is a byte-order mark, and a cell also gets an apostrophe if it would be
    /// taken for another value, as `0011` would be for 11.
    Excel,
}

/// Excel expects a semicolon where numbers have a decimal comma.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Separator {
    Comma,
    Semicolon,
}

/// Excel spills a cell of more than 32,767 UTF-16 units into the next, and a character may take two.
const LONGEST_CELL: usize = 16_000;

/// Those of English and French, since a spreadsheet reads `1mar` or `oct1` as a date.
const MONTHS: &str = "january february march april may june july august september october \
    november december janvier février mars avril mai juin juillet août septembre octobre \
    novembre décembre";

impl Csv {
    /// What comes before the first row.
    pub(crate) fn start(self) -> &'static str {
        if self == Csv::Excel { "\u{FEFF}" } else { "" }
    }

    pub(crate) fn row(self, cells: &[&str], separator: Separator) -> String {
        let (own, other) = if separator == Separator::Comma { (",", ';') } else { (";", ',') };
        let cells: Vec<String> = cells.iter().map(|cell| self.cell(cell, other)).collect();
        cells.join(own) + "\r\n"
    }

    fn cell(self, text: &str, other_separator: char) -> String {
        let mut text = on_one_line(text);
        let is_excel = self == Csv::Excel;
        if is_excel && let Some((end, _)) = text.char_indices().nth(LONGEST_CELL) {
            text.replace_range(end.., "…");
        }
        // A spreadsheet that splits at the other separator sees a cell begin after each.
        let guard = |part: &str| format!("{}{part}", if needs_guard(part) { "'" } else { "" });
        let mut cell: String = text.split_inclusive(other_separator).map(guard).collect();
        if is_excel && !needs_guard(&text) && is_taken_for_a_value(&text) {
            cell.insert(0, '\'');
        }
        if cell.contains([',', ';', '"']) || cell.trim() != cell {
            return format!("\"{}\"", cell.replace('"', "\"\""));
        }
        cell
    }
}

/// An apostrophe gets another, so that a reader can always take one off.
fn needs_guard(text: &str) -> bool {
    let start = text.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
    text.starts_with('\'') || start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Whether a spreadsheet might show it as a number, a date, a time, a truth value or an error that
/// is spelled differently. It errs on the side of yes.
fn is_taken_for_a_value(text: &str) -> bool {
    // From twelve digits on, Excel shows a power of ten.
    if text.len() < 12 && text.parse::<u64>().is_ok_and(|number| number.to_string() == text) {
        return false;
    }
    let text = text.trim().to_lowercase();
    let is_part_of_a_value = |letters: &str| {
        matches!(letters, "" | "e" | "t" | "am" | "pm")
            || matches!(letters, "a" | "p") && text.contains([' ', ':'])
            || letters.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(letters))
    };
    matches!(&*text, "true" | "false" | "vrai" | "faux")
        || text.starts_with('#') && text.ends_with(['!', '?', 'a'])
        || text.contains(char::is_numeric)
            && text.split(|c: char| !c.is_alphabetic()).all(is_part_of_a_value)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(csv: Csv, text: &str) -> String {
        csv.row(&[text], Separator::Comma).strip_suffix("\r\n").unwrap().to_owned()
    }

    #[test]
    fn only_a_spreadsheet_has_its_values_guarded() {
        for text in
            ["0011", "00", "1e5", "1-2", "1/2", "10.10", "(1)", "1mar", "true", "111111111111"]
        {
            assert_eq!(written(Csv::Excel, text), format!("'{text}"));
            assert_eq!(written(Csv::Plain, text), text);
        }
        for text in ["", "0", "1011", "ε", "abba", "a1", "e", "12.jff", "mar"] {
            assert_eq!(written(Csv::Excel, text), text);
        }
    }

    #[test]
    fn separators_quotes_and_line_ends_stay_in_their_cell() {
        let cells = ["a,b", "say \"x\"", "a\r\nb", " a", "c;d"];
        assert_eq!(
            Csv::Plain.row(&cells, Separator::Semicolon),
            "\"a,b\";\"say \"\"x\"\"\";a\\u{d}\\u{a}b;\" a\";\"c;d\"\r\n"
        );
        assert_eq!(written(Csv::Plain, "'a"), "''a");
    }

    #[test]
    fn no_formula_begins_whichever_separator_the_spreadsheet_splits_at() {
        const SIGNS: [char; 11] = ['=', '+', '-', '@', ',', ';', '"', ' ', '\t', '\n', 'a'];
        for number in 0..SIGNS.len().pow(4) {
            let sign = |place| SIGNS[number / SIGNS.len().pow(place) % SIGNS.len()];
            let text: String = (0..4).map(sign).collect();
            for (own, other) in [(Separator::Comma, ';'), (Separator::Semicolon, ',')] {
                let row = Csv::Plain.row(&[&text], own);
                for cell in row.split([other, '\t', '\n']) {
                    let start = cell.trim_start_matches([' ', '"']);
                    assert!(!start.starts_with(['=', '+', '-', '@']), "{row:?}");
                }
            }
        }
    }

    #[test]
    fn a_cell_too_long_for_a_spreadsheet_is_cut() {
        let word = "𝑎".repeat(40_000);
        let cell = written(Csv::Excel, &word);
        assert!(cell.encode_utf16().count() < 32_767 && cell.ends_with('…'));
        assert_eq!(written(Csv::Plain, &word), word);
    }
}
