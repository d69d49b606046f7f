//! A booking's times and steps, which a file may spread over several columns.

use chrono::{NaiveDate, NaiveTime};

use super::{survey::Survey, text_table::Row};
use crate::model::{
    Field, StepId, Steps, Ticks, Value, WrittenDate, WrittenTime,
    text::{counted, fold, quoted},
};

type Read<T> = Result<T, (Field, String)>;

/// What had to be decided for the user, by how many rows.
#[derive(Default)]
pub struct Decided {
    shortened: u64,
    invoiced: u64,
}

impl Decided {
    pub fn notes(&self) -> impl Iterator<Item = String> {
        let notes = [
            (
                self.shortened,
                "Times are kept as written, to the minute: seconds or a time zone were left off in",
            ),
            (self.invoiced, "What is paid has been invoiced, so that step was ticked too in"),
        ];
        notes
            .into_iter()
            .filter(|(rows, _)| *rows > 0)
            .map(|(rows, note)| format!("{note} {}.", counted(rows, "row")))
    }
}

pub struct BookingRow<'a> {
    pub row: &'a Row,
    pub survey: &'a Survey,
    pub steps: &'a Steps,
    pub today: NaiveDate,
}

impl BookingRow<'_> {
    fn cell(&self, field: Field) -> &str {
        self.survey.columns.index(field).map_or("", |index| self.row.cell(index))
    }

    /// The start, and the end if there is one.
    pub fn times(&self, decided: &mut Decided) -> Read<(Value, Value)> {
        let (day, from) = self.moment(Field::START, Field::START_TIME)?;
        let day = day.ok_or_else(|| (Field::START, "a date is needed".to_owned()))?;
        let start = day.and_time(from.map_or(NaiveTime::MIN, |from| from.time));
        let (last_day, until) = self.moment(Field::END, Field::END_TIME)?;
        let end = match (last_day, until.map(|until| until.time)) {
            (Some(last_day), Some(time)) => Some(last_day.and_time(time)),
            (Some(last_day), None) if last_day == day => Some(start),
            (Some(last_day), None) => Some(last_day.into()),
            // From 22:00 to 02:00 is one night.
            (None, Some(time)) if time < start.time() => {
                day.succ_opt().map(|next| next.and_time(time))
            }
            (None, time) => time.map(|time| day.and_time(time)),
        };
        decided.shortened += u64::from([from, until].iter().flatten().any(|time| time.had_more));
        Ok((Value::Moment(start), end.map_or(Value::Empty, Value::Moment)))
    }

    /// Either column may hold a date, a time or both, as long as they agree.
    fn moment(&self, main: Field, second: Field) -> Read<(Option<NaiveDate>, Option<WrittenTime>)> {
        let [first, other] = [main, second]
            .map(|field| self.parts(self.cell(field)).map_err(|reason| (field, reason)));
        let ((date, time), (other_date, other_time)) = (first?, other?);
        let time = time.filter(|time| time.time != NaiveTime::MIN || other_time.is_none());
        if date.zip(other_date).is_some_and(|(a, b)| a != b)
            || time.zip(other_time).is_some_and(|(a, b)| a != b)
        {
            let (name, cells) = (
                main.name(),
                [second, main].map(|field| quoted(self.cell(field))).join(" disagrees with "),
            );
            return Err((
                second,
                format!("{cells}; choose the column with --map {name}=HEADER --map {name}_time="),
            ));
        }
        Ok((date.or(other_date), time.or(other_time)))
    }

    fn parts(&self, cell: &str) -> Result<(Option<NaiveDate>, Option<WrittenTime>), String> {
        if cell.is_empty() || WrittenTime::parse(cell).is_some() {
            return Ok((None, WrittenTime::parse(cell)));
        }
        let date = WrittenDate::parse(cell)?;
        if !date.is_whole() {
            return Err(format!(
                "{} is neither a whole date nor a time such as 20:30",
                quoted(cell)
            ));
        }
        let time = date.time().map(|time| {
            WrittenTime::parse(time).ok_or_else(|| format!("{} is not a time", quoted(time)))
        });
        Ok((Some(date.date(self.survey.date_order, self.today)?), time.transpose()?))
    }

    /// The steps that are ticked, and those that the row says anything of.
    pub fn ticks(&self, decided: &mut Decided) -> Read<(Ticks, Ticks)> {
        let listed = self.cell(Field::STEPS);
        let mut ticks = self.listed(listed).map_err(|reason| (Field::STEPS, reason))?;
        let mut given = Ticks(if listed.is_empty() { 0 } else { u32::MAX });
        for step in self
            .steps
            .0
            .iter()
            .map(|step| step.id)
            .filter(|step| !self.cell(Field::Step(*step)).is_empty())
        {
            let flag = Value::flag(self.cell(Field::Step(step)))
                .map_err(|reason| (Field::Step(step), reason))?;
            (ticks, given) = (ticks.with(step, flag == Value::Flag(true)), given.with(step, true));
        }
        if ticks.has(StepId::PAID) && !ticks.has(StepId::INVOICED) {
            if !self.cell(Field::Step(StepId::INVOICED)).is_empty() {
                return Err((
                    Field::Step(StepId::INVOICED),
                    "a booking that is paid must be invoiced".to_owned(),
                ));
            }
            decided.invoiced += 1;
            (ticks, given) =
                (ticks.with(StepId::INVOICED, true), given.with(StepId::INVOICED, true));
        }
        Ok((ticks, given))
    }

    /// The longest name that fits is taken first, since a name may itself hold a separator.
    fn listed(&self, cell: &str) -> Result<Ticks, String> {
        const BETWEEN: [char; 3] = [';', ',', '|'];
        let (folded, mut ticks) = (fold(cell), Ticks::default());
        let mut rest = folded.as_str();
        while !rest.is_empty() {
            let fitting = self.steps.0.iter().filter_map(|step| {
                let after = rest.strip_prefix(&fold(&step.name))?.trim_start();
                Some((
                    step.id,
                    if after.is_empty() {
                        after
                    } else {
                        after.strip_prefix(BETWEEN)?.trim_start()
                    },
                ))
            });
            let (step, after) = fitting.min_by_key(|(_, after)| after.len()).ok_or_else(|| {
                let name = quoted(rest.split(BETWEEN).next().unwrap_or(rest));
                format!("this book has no step {name}; add it under Bookings, or leave the column out with --map steps=")
            })?;
            (ticks, rest) = (ticks.with(step, true), after);
        }
        Ok(ticks)
    }
}
