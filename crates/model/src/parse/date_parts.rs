//! Finding the year, the month and the day in the text of a date.

use crate::text::words;

/// Each month's names in the languages of western Europe and Polish, folded. The first three or
/// more letters of a name also name the month.
const MONTHS: [&str; 12] = [
    "january januari janvier enero gennaio janeiro styczen stycznia janner",
    "february februari fevrier febrero febbraio fevereiro luty lutego",
    "march marz mrz maerz mars marzo marco maart mrt marts marzec marca",
    "april avril abril aprile kwiecien kwietnia",
    "may maio mayo maggio mei maja",
    "june junio juin giugno junho czerwiec czerwca",
    "july julio juillet luglio julho lipiec lipca",
    "augusti augustus aout agosto sierpien sierpnia",
    "september septembre septiembre settembre setembro wrzesien wrzesnia",
    "october oktober octobre octubre ottobre outubro pazdziernika",
    "november novembre noviembre novembro listopada",
    "december dezember decembre diciembre dicembre dezembro desember grudzien grudnia",
];

/// The English weekdays, which are passed over wherever they stand.
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// The weekdays that are passed over only before a full date, since some start as a month does.
const OTHER_WEEKDAYS: &str = "montag dienstag mittwoch donnerstag freitag samstag sonnabend \
    sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves \
    viernes sabado domingo lunedi martedi mercoledi giovedi venerdi sabato domenica maandag \
    dinsdag woensdag donderdag vrijdag zaterdag zondag mandag tisdag tirsdag onsdag torsdag \
    fredag lordag sondag tuesday wednesday thursday sunday";

const ORDINAL_SUFFIXES: [&str; 5] = ["st", "nd", "rd", "th", "er"];

#[derive(Clone, Copy, Debug)]
pub enum Year {
    Full(i32),
    TwoDigits(i32),
}

/// The numbers in a written date. They may still make a day that does not exist.
#[derive(Clone, Copy, Debug)]
pub enum DateParts {
    YearAlone(i32),
    /// The text shows which number is the month.
    Ordered {
        year: Option<Year>,
        month: u32,
        day: u32,
    },
    /// Two numbers, either of which may be the day.
    Unordered {
        year: Option<Year>,
        first: u32,
        second: u32,
    },
}

/// Takes apart a date that is folded and has no time.
pub fn split_date(text: &str) -> Option<DateParts> {
    let full_year = |digits: &str| digits.parse().ok().map(Year::Full);
    let mut parts: Vec<&str> = words(text).filter(|word| !is_filler(word)).collect();
    if let [first, _, _, _] = parts[..]
        && first.len() >= 2
        && OTHER_WEEKDAYS.split(' ').any(|day| day.starts_with(first))
    {
        parts.remove(0);
    }
    let is_name = |part: &&str| part.starts_with(|c: char| !c.is_ascii_digit());
    if let Some(month_index) = parts.iter().position(is_name) {
        return with_month_name(&parts, month_index);
    }
    if !parts.iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit())) {
        return None;
    }
    let ordered = |year, month: &str, day: &str| {
        Some(DateParts::Ordered { year, month: month.parse().ok()?, day: day.parse().ok()? })
    };
    let unordered = |year, first: &str, second: &str| {
        Some(DateParts::Unordered {
            year,
            first: first.parse().ok()?,
            second: second.parse().ok()?,
        })
    };
    match parts[..] {
        [month, day] if text.starts_with("--") => ordered(None, month, day),
        [both] if text.starts_with("--") && both.len() == 4 => {
            ordered(None, &both[..2], &both[2..])
        }
        // Some programs write 1942.0 when a column of years has gaps.
        [year] | [year, "0"] if year.len() == 4 && text.trim_end_matches(".0") == year => {
            year.parse().ok().map(DateParts::YearAlone)
        }
        [all] if all.len() == 8 => ordered(full_year(&all[..4]), &all[4..6], &all[6..]),
        [year, month, day] if year.len() == 4 => ordered(full_year(year), month, day),
        [first, second, year] => unordered(Some(parse_year(year)?), first, second),
        [first, second] if first.len() <= 2 && second.len() <= 2 => unordered(None, first, second),
        _ => None,
    }
}

/// Takes apart a date whose part at `month_index` is a word.
fn with_month_name(parts: &[&str], month_index: usize) -> Option<DateParts> {
    let month = parse_month(parts.get(month_index)?)?;
    let (day, year) = match (month_index, parts) {
        (1, [year, _, day]) if year.len() == 4 && parse_year(year).is_some() => (day, Some(year)),
        (0, [_, day, year]) | (1, [day, _, year]) => (day, Some(year)),
        (0, [_, day]) | (1, [day, _]) => (day, None),
        _ => return None,
    };
    let day = ORDINAL_SUFFIXES.iter().find_map(|suffix| day.strip_suffix(suffix)).unwrap_or(day);
    let year = match year {
        Some(digits) => Some(parse_year(digits)?),
        None => None,
    };
    Some(DateParts::Ordered { year, month, day: day.parse().ok()? })
}

fn parse_year(digits: &str) -> Option<Year> {
    match digits.len() {
        2 => digits.parse().ok().map(Year::TwoDigits),
        4 => digits.parse().ok().map(Year::Full),
        _ => None,
    }
}

/// The number of the month whose name starts with `word`, if only one month's does.
fn parse_month(word: &str) -> Option<u32> {
    if word.len() < 3 {
        return None;
    }
    let mut months =
        (1..).zip(MONTHS).filter(|(_, names)| names.split(' ').any(|name| name.starts_with(word)));
    let (month, _) = months.next()?;
    months.next().is_none().then_some(month)
}

/// Whether a word says nothing about the date, as "of" and "Friday" do.
fn is_filler(word: &str) -> bool {
    matches!(word, "de" | "of" | "at" | "um" | "den" | "le" | "the")
        || (word.len() >= 3 && WEEKDAYS.iter().any(|day| day.starts_with(word)))
}
