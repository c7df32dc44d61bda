//! Letters made plain, and the names of the months.

use std::sync::OnceLock;

/// The platform's way to lower case, where it has one. A browser does, and Unicode's table is 8 kB gzipped.
pub static PLATFORM_LOWERCASE: OnceLock<fn(&str) -> String> = OnceLock::new();

/// As [`str::to_lowercase`].
pub fn lowercase(text: &str) -> String {
    match PLATFORM_LOWERCASE.get() {
        _ if text.is_ascii() => text.to_ascii_lowercase(),
        Some(platform) => platform(text),
        None if cfg!(all(feature = "wasm", target_arch = "wasm32")) => text.to_ascii_lowercase(),
        None => text.to_lowercase(),
    }
}

/// Lower case with no accents, and with superscripts and full-width forms made plain.
pub fn fold(text: &str) -> String {
    const MARKED: [(&str, &str); 24] = [
        ("àáâãäåąă", "a"),
        ("çćč", "c"),
        ("ď", "d"),
        ("èéêëęě", "e"),
        ("ğ", "g"),
        ("ìíîïı", "i"),
        ("ł", "l"),
        ("ñńň", "n"),
        ("òóôõöøő", "o"),
        ("ř", "r"),
        ("śšşș", "s"),
        ("ťţț", "t"),
        ("ùúûüůű", "u"),
        ("ý", "y"),
        ("źżž", "z"),
        ("ß", "ss"),
        ("¹", "1"),
        ("²", "2"),
        ("㎡", "m2"),
        ("º", "°"),
        ("℃", "°c"),
        ("℉", "°f"),
        ("⁻−–—", "-"),
        ("\u{a0}\u{202f}\u{3000}", " "),
    ];
    let mut folded = String::with_capacity(text.len());
    for letter in lowercase(text).chars() {
        match letter {
            _ if letter.is_ascii() => folded.push(letter),
            '\u{300}'..='\u{36f}' | '\u{200b}' | '\u{feff}' => {}
            '！'..='～' => folded.push((letter as u32 - 0xfee0) as u8 as char),
            _ => match MARKED.iter().find(|(marked, _)| marked.contains(letter)) {
                Some((_, plain)) => folded.push_str(plain),
                None => folded.push(letter),
            },
        }
    }
    folded
}

/// Each month in English, German, Dutch, French, Spanish, Portuguese, Italian, the Nordic
/// languages, Polish, Romanian, Hungarian, Turkish, Greek and Russian.
const MONTHS: [&str; 12] = [
    "january janner januari janvier enero janeiro gennaio tammikuu styczen stycznia ianuarie ocak ιανουάριος январь января",
    "february februari fevrier febrero fevereiro febbraio helmikuu luty lutego februarie subat φεβρουάριος февраль февраля",
    "march marz maerz mrz maart mrt mars marzo marco marts maaliskuu marzec marca martie marcius μάρτιος марта",
    "april avril abril aprile huhtikuu kwiecien kwietnia aprilie aprilis nisan απρίλιος апрель апреля",
    "may mai mei mayo maio maggio maja toukokuu majus mayis μάιος май мая",
    "june juni juin junio junho giugno kesakuu czerwiec czerwca iunie junius haziran ιούνιος июнь июня",
    "july juli juillet julio julho luglio heinakuu lipiec lipca iulie julius temmuz ιούλιος июль июля",
    "augustus aout agosto augusti elokuu sierpien sierpnia augusztus agustos αύγουστος августа",
    "september septembre septiembre setiembre setembro settembre syyskuu wrzesien wrzesnia septembrie szeptember eylul σεπτέμβριος сентябрь сентября",
    "october oktober octobre octubre outubro ottobre lokakuu pazdziernika octombrie ekim οκτώβριος октябрь октября",
    "november novembre noviembre novembro marraskuu listopada noiembrie kasim νοέμβριος ноябрь ноября",
    "december dezember decembre diciembre dezembro dicembre desember joulukuu grudzien grudnia decembrie aralik δεκέμβριος декабрь декабря",
];

/// The month, from 1, that `word` names in full or by three letters or more.
pub fn month(word: &str) -> Option<i8> {
    const ENGLISH: [&str; 12] =
        ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let word = word.trim().trim_end_matches('.');
    if let Some(index) = ENGLISH.iter().position(|name| name.eq_ignore_ascii_case(word)) {
        return Some(index as i8 + 1);
    }
    let word = fold(word);
    if let Some(number) = word.strip_suffix(['月', '월']) {
        return number.parse().ok().filter(|month| (1..=12).contains(month));
    }
    if word.chars().count() < 3 {
        return None;
    }
    let mut named =
        (1..).zip(MONTHS).filter(|(_, names)| names.split(' ').any(|name| name.starts_with(&word)));
    // "jui" is June or July.
    named.next().filter(|_| named.next().is_none()).map(|(month, _)| month)
}
