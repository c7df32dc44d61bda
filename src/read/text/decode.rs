//! Bytes to text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_KR, Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::message::read::{TextError, TextNote};
use crate::message::{Message, Result};
use crate::read::providers;

/// Enough of a file to tell its encoding by.
const SAMPLE: usize = 1 << 16;

/// Refuses the kinds of file that hold no text, which their first bytes tell.
fn refuse_binary(bytes: &[u8]) -> Result<()> {
    let error = match bytes {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => TextError::OldWorkbook,
        [0x1f, 0x8b, ..] => TextError::Gzip,
        [b'%', b'P', b'D', b'F', ..] => TextError::Pdf,
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => TextError::Picture,
        [0x89, b'H', b'D', b'F', ..] | [b'C', b'D', b'F', 1, ..] => TextError::NetCdf,
        _ => return Ok(()),
    };
    Err(error.into())
}

/// The text of `bytes`, in the encoding that they mark, that `label` names, or that they suggest.
pub fn decode<'a>(bytes: &'a [u8], label: Option<&str>, notes: &mut Vec<Message>) -> Result<Cow<'a, str>> {
    refuse_binary(bytes)?;
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let encoding = match label {
        Some(label) => Encoding::for_label_no_replacement(label.replace("cp949", "euc-kr").as_bytes())
            .ok_or_else(|| TextError::UnknownEncoding { label: label.to_owned() })?,
        None => match Encoding::for_bom(bytes).map(|(marked, _)| marked).or_else(|| unmarked_utf16(sample)) {
            Some(encoding) => encoding,
            None if UTF_8.decode_without_bom_handling_and_without_replacement(bytes).is_some() => UTF_8,
            None => legacy(sample, notes),
        },
    };
    let (text, ..) = encoding.decode(bytes);
    if text.trim_end_matches('\0').bytes().take(SAMPLE).any(|byte| byte == 0) {
        return Err(TextError::NotText.into());
    }
    Ok(text)
}

/// In UTF-16, digits and Latin letters leave every other byte zero.
fn unmarked_utf16(sample: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first: usize| sample.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(first, _)| zeros(*first) * 4 > sample.len() && zeros(1 - first) * 16 < sample.len())
        .map(|(_, encoding)| encoding)
}

fn legacy(sample: &[u8], notes: &mut Vec<Message>) -> &'static Encoding {
    // A table has too little text to guess its encoding from, but a provider's known headings settle it.
    for encoding in [WINDOWS_1252, SHIFT_JIS, EUC_KR] {
        if providers::recognise(&encoding.decode(sample).0).is_known() {
            return encoding;
        }
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, false);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A lone ² or ° is too little to go by, and other code pages put letters in their place.
    let only_signs =
        sample.iter().all(|byte| byte.is_ascii() || b"\xa0\xb0\xb2\xb7\xb9\xba\x96".contains(byte));
    let encoding = if only_signs || sample.windows(2).any(|pair| pair == b"m\xb2") && guess.is_single_byte() {
        WINDOWS_1252
    } else {
        guess
    };
    notes.push(TextNote::LegacyEncoding { encoding: encoding.name() }.into());
    encoding
}

/// Undoes what copying does to a whole text: a code fence around it, or quotes around every line.
pub fn unwrap(text: &str) -> Cow<'_, str> {
    let mut text = text.trim_end_matches(['\0', '\u{1a}']);
    if let Some((_, fenced)) = text.trim_start().strip_prefix("```").and_then(|rest| rest.split_once('\n')) {
        text = fenced.trim_end().trim_end_matches('`');
    }
    fn inside(line: &str) -> Option<&str> {
        let inner = line.strip_prefix('"')?.strip_suffix('"')?;
        Some(inner).filter(|inner| inner.split("\"\"").all(|part| !part.contains('"')))
    }
    let head: Vec<&str> = text.split(['\r', '\n']).filter(|line| !line.is_empty()).take(100).collect();
    if head.iter().filter(|line| inside(line).is_some()).count() * 2 <= head.len() {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive(['\r', '\n']) {
        let content = line.trim_end_matches(['\r', '\n']);
        plain += &inside(content).map_or(content.to_owned(), |inner| inner.replace("\"\"", "\""));
        plain += &line[content.len()..];
    }
    plain.into()
}
