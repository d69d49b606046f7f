//! Ticking a step in many bookings at once.

use std::collections::BTreeMap;

use greenroom_model::{
    Field, Filter, List, Money, RecordId, StepId, Steps, TickGroup, TickPlan, Ticks,
    errors::Refusal, text::counted, today,
};
use sqlx::SqliteConnection;

use super::steps;
use crate::{
    error::{Result, StoreError},
    money,
    query_cache::ColumnSource,
    sql::{Sql, filter::push_from_where},
    store::Store,
};

/// The amount of the payment that a booking's Paid tick posted, or NULL.
const PAYMENT_BY_TICK: &str =
    "(SELECT -amount FROM ledger WHERE booking_id = bookings.id AND kind = 'payment')";

/// Whether a booking's customer has a payment that was recorded by hand, and so may have credit.
const MAY_HAVE_CREDIT: &str = "EXISTS (
    SELECT 1 FROM ledger INDEXED BY ledger_by_hand
    WHERE ledger.customer_id = bookings.customer_id
        AND booking_id IS NULL AND invoice_id IS NULL AND kind = 'payment')";

impl Store {
    /// How many of the bookings that match have each combination of ticks.
    pub async fn tick_groups(&self, filter: &Filter) -> Result<Vec<TickGroup>> {
        let mut snapshot = self.read().await?;
        let ids = self.cache.matches(&mut snapshot, &of_bookings(filter)).await?.ids;
        let source = ColumnSource::order(List::Bookings, Field::STEPS);
        let steps = self.cache.column(&mut snapshot, &source, &ids).await?.value;
        let mut counts = BTreeMap::new();
        for id in ids.iter() {
            *counts.entry(steps.get(*id) as u32).or_default() += 1;
        }
        let groups =
            counts.into_iter().map(|(ticks, count)| TickGroup { ticks: Ticks(ticks), count });
        Ok(groups.collect())
    }

    /// What [`Self::tick`] would change and post, if it used the customers' credit.
    pub async fn tick_plan(&self, filter: &Filter, step: StepId, value: bool) -> Result<TickPlan> {
        let mut snapshot = self.read().await?;
        let steps = steps::load(&mut snapshot.tx).await?;
        let tick = BulkTick { steps: &steps, bookings: of_bookings(filter), step, value };
        tick.plan(&mut snapshot.tx, true).await
    }

    /// Ticks or unticks a step in the bookings that match and that nothing holds back.
    ///
    /// The change is refused if it differs from the plan that the user `agreed` to. With no plan,
    /// it is refused if any booking is held back. Credit is used unless the agreed plan has none.
    pub async fn tick(
        &self,
        filter: &Filter,
        step: StepId,
        value: bool,
        agreed: Option<TickPlan>,
    ) -> Result<TickPlan> {
        let mut change = self.change().await?;
        let steps = steps::load(&mut change.tx).await?;
        let name = &steps.get(step).ok_or(Refusal::StepRemoved)?.name;
        let tick = BulkTick { steps: &steps, bookings: of_bookings(filter), step, value };
        let with_credit = agreed.is_none_or(|agreed| agreed.credit != Money::ZERO);
        let plan = tick.plan(&mut change.tx, with_credit).await?;
        match agreed {
            Some(agreed) if agreed != plan => return Err(StoreError::Conflict),
            None if plan.changed == 0 && !any_match(&mut change.tx, &tick.bookings).await? => {
                return Err(StoreError::Gone);
            }
            None if plan.held > 0 => return Err(tick.refusal(name.clone()).into()),
            _ => {}
        }
        tick.apply(&mut change.tx, plan.credit != Money::ZERO).await?;
        let verb = if value { "Tick" } else { "Untick" };
        change.commit(format!("{verb} {name} for {}", counted(plan.changed, "booking")), plan).await
    }
}

/// Setting one step to one value in all the bookings that match a filter.
struct BulkTick<'a> {
    steps: &'a Steps,
    bookings: Filter,
    step: StepId,
    value: bool,
}

impl BulkTick<'_> {
    /// The condition that a booking does not have the value yet.
    fn differs_sql(&self) -> String {
        format!("steps >> {} & 1 != {}", self.step.bit(), self.value)
    }

    /// The condition that no other step, invoice or payment holds a booking back.
    fn is_free_sql(&self) -> String {
        let Ticks(blockers) = self.steps.blockers(self.step, self.value);
        let by_steps = format!("steps & {blockers} = {}", if self.value { blockers } else { 0 });
        match (self.step, self.value) {
            (StepId::INVOICED, false) => format!("({by_steps} AND billed = 0)"),
            (StepId::PAID, false) => {
                format!("({by_steps} AND (fee + billed = 0 OR {PAYMENT_BY_TICK} NOTNULL))")
            }
            _ => format!("({by_steps})"),
        }
    }

    /// What may be holding a booking back.
    fn refusal(&self, step_name: String) -> Refusal {
        let Ticks(blockers) = self.steps.blockers(self.step, self.value);
        match (self.step, self.value) {
            (StepId::INVOICED, false) => Refusal::StepHeldByInvoice(step_name),
            (StepId::PAID, false) if blockers == 0 => Refusal::StepHeldByPayments(step_name),
            _ => Refusal::StepHeldByStep(step_name),
        }
    }

    /// Counts the bookings that would change and those held back, and the money that would move.
    async fn plan(&self, connection: &mut SqliteConnection, with_credit: bool) -> Result<TickPlan> {
        let amount = match (self.step, self.value) {
            (StepId::PAID, true) => "outstanding",
            (StepId::PAID, false) => PAYMENT_BY_TICK,
            _ => "fee",
        };
        let uses_credit = with_credit && self.step == StepId::PAID && self.value;
        let may_use_credit = if uses_credit { MAY_HAVE_CREDIT } else { "false" };
        let mut sql = Sql::new(format!(
            "SELECT {} AS is_free, iif({may_use_credit}, customer_id, NULL) AS payer,
                    count(*), ifnull(sum({amount}), 0)",
            self.is_free_sql()
        ));
        push_from_where(&mut sql, &self.bookings)?;
        sql.push(format_args!(" AND {} GROUP BY is_free, payer", self.differs_sql()));
        let groups: Vec<(bool, Option<i64>, u64, i64)> =
            sql.build_query_as().fetch_all(&mut *connection).await?;

        let mut plan = TickPlan::default();
        for (is_free, payer, count, amount) in groups {
            if !is_free {
                plan.held += count;
                continue;
            }
            let amount = Money::from_minor(amount);
            let credit = match payer {
                Some(payer) => money::credit_of(connection, RecordId(payer)).await?.min(amount),
                None => Money::ZERO,
            };
            plan.changed += count;
            plan.fees = plan.fees + amount - credit;
            plan.credit += credit;
        }
        Ok(plan)
    }

    /// Changes the bookings that are free to change, and posts the money that follows.
    async fn apply(&self, connection: &mut SqliteConnection, with_credit: bool) -> Result<()> {
        let mut touch = money::touching(&self.bookings)?;
        touch.push(format!(" AND {} AND {}", self.differs_sql(), self.is_free_sql()));
        touch.build().execute(&mut *connection).await?;
        let mask = 1_i64 << self.step.bit();
        sqlx::query("UPDATE bookings SET steps = steps + ? WHERE id IN touched")
            .bind(if self.value { mask } else { -mask })
            .execute(&mut *connection)
            .await?;
        if self.step == StepId::PAID {
            if self.value {
                money::pay_up(connection, today(), with_credit).await?;
            } else {
                money::take_back(connection).await?;
            }
        }
        if self.step.posts_money() {
            money::settle(connection, today()).await?;
        }
        Ok(())
    }
}

/// The filter, applied to the bookings whatever list it names.
fn of_bookings(filter: &Filter) -> Filter {
    Filter { list: List::Bookings, ..filter.clone() }
}

async fn any_match(connection: &mut SqliteConnection, filter: &Filter) -> Result<bool> {
    let mut sql = Sql::new("SELECT EXISTS (SELECT 1");
    push_from_where(&mut sql, filter)?;
    Ok(sql.push(")").build_query_scalar().fetch_one(connection).await?)
}
