//! A list of planes as it is typed: `30/90/4.5; 30/270`.

use super::field;
use crate::message::parse::ParseError;
use crate::message::{Error, Result};

/// The cells of each plane. Planes are parted by spaces or semicolons, and cells by slashes. A cell in double
/// quotes is kept whole, whatever it holds.
pub fn cells(text: &str) -> Vec<Vec<String>> {
    let mut planes: Vec<Vec<String>> = Vec::new();
    let (mut is_quoted, mut gap) = (false, Some(';'));
    for letter in text.chars() {
        if !is_quoted && (letter.is_whitespace() || letter == ';') {
            gap = gap.filter(|gap| *gap == ';').or(Some(letter));
            continue;
        }
        let last_cell = planes.last_mut().and_then(|plane| plane.last_mut());
        // Spaces beside a slash part nothing.
        let is_at_slash = letter == '/' || last_cell.as_ref().is_some_and(|cell| cell.is_empty());
        if gap.take().is_some_and(|gap| gap == ';' || !is_at_slash) {
            last_cell.filter(|cell| cell.ends_with(',')).and_then(String::pop);
            planes.push(vec![String::new()]);
        }
        let Some(plane) = planes.last_mut() else { continue };
        match (letter, plane.last_mut()) {
            ('"', _) => is_quoted = !is_quoted,
            ('/', _) if !is_quoted => plane.push(String::new()),
            (_, cell) => cell.into_iter().for_each(|cell| cell.push(letter)),
        }
    }
    planes
}

/// The tilt, the azimuth and perhaps the size of each plane.
pub fn parse(text: &str) -> Result<Vec<(f64, f64, Option<f64>)>> {
    let plane = |(cells, plane): (Vec<String>, usize)| {
        if !(2..=3).contains(&cells.len()) {
            return Err(ParseError::Plane { text: cells.join("/") }.into());
        }
        let number = |place: usize, option| {
            let text = cells.get(place).filter(|cell| !cell.trim().is_empty());
            text.map(|text| field::parse(option, text)).transpose()
        };
        let lacks = |part| Error::from(ParseError::PlaneLacks { plane, part });
        let tilt = number(0, "planes")?.ok_or_else(|| lacks("tilt"))?;
        Ok((tilt, number(1, "planes")?.ok_or_else(|| lacks("direction"))?, number(2, "pv")?))
    };
    cells(text).into_iter().zip(1..).map(plane).collect::<Result<_>>().map_err(|error| error.about("planes"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn planes_are_parted_by_spaces_commas_with_a_space_or_semicolons() {
        for text in
            ["30/90/4.5 20/270", "30 / 90 / 4,5;20/ 270", " 30°/90/4.5,  20/270; ", "30/90/\"4.5\"\n20/270/"]
        {
            assert_eq!(parse(text), Ok(vec![(30.0, 90.0, Some(4.5)), (20.0, 270.0, None)]), "{text}");
        }
    }

    #[test]
    fn what_is_typed_in_a_cell_stays_in_it() {
        assert_eq!(cells("30/90/\"2 1/2\"; /270"), [vec!["30", "90", "2 1/2"], vec!["", "270"]]);
        let refusal = |text| parse(text).unwrap_err().to_string();
        assert_eq!(refusal("30/90/\"2 1/2\""), "“2 1/2” is not a number.");
        assert_eq!(refusal("30/90; /270"), "Plane 2 needs a tilt.");
        assert_eq!(refusal("30/; 30/270"), "Plane 1 needs a direction.");
        assert!(refusal("30 90").starts_with("“30” is not a plane."));
    }
}
