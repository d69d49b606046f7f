//! Ticking a step in many bookings at once.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use greenroom_model::{
    CreditUse, Field, Filter, Hold, Ledger, List, Money, PostedAmounts, StepId, Steps, TickGroup,
    TickPlan, Ticks, errors::Refusal, text::counted,
};
use sqlx::SqliteConnection;

use super::{
    batches::batches,
    steps,
    tick_payments::{TickPayments, tick_payments},
};
use crate::{
    error::{Result, StoreError},
    ledger::{self, Scope},
    query_cache::ColumnSource,
    sql::{Sql, filter::push_from_where},
    store::{Change, Store},
};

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
        let bookings = of_bookings(filter);
        let tick = BulkTick { steps: &steps, bookings, step, value, credit: CreditUse::Everything };
        tick.plan(&mut snapshot.tx, self.limits.ledger_batch, self.today()).await
    }

    /// Ticks or unticks a step in the bookings that match and that nothing holds back.
    ///
    /// The change is refused if it differs from the plan that the user `agreed` to. With no plan,
    /// it is refused if any booking is held back, or if it would reverse an earlier day's payment.
    /// Credit is used unless the agreed plan has none.
    pub async fn tick(
        &self,
        filter: &Filter,
        step: StepId,
        value: bool,
        agreed: Option<TickPlan>,
    ) -> Result<TickPlan> {
        let mut change = self.change().await?;
        let steps = steps::load(&mut change.tx).await?;
        let name = steps.get(step).ok_or(Refusal::StepRemoved)?.name.clone();
        let with_credit = agreed.is_none_or(|agreed| agreed.credit != Money::ZERO);
        let credit = if with_credit { CreditUse::Everything } else { CreditUse::Nothing };
        let tick = BulkTick { steps: &steps, bookings: of_bookings(filter), step, value, credit };
        let counts = tick.count(&mut change.tx).await?;
        if agreed.is_some_and(|agreed| agreed.changed + agreed.held != counts.changed + counts.held)
        {
            return Err(StoreError::Conflict);
        }
        let (plan, hold) = tick.apply(&mut change, counts).await?;
        match agreed {
            Some(agreed) if agreed != plan => return Err(StoreError::Conflict),
            None if plan.changed == 0 && !any_match(&mut change.tx, &tick.bookings).await? => {
                return Err(StoreError::Gone);
            }
            None if plan.held > 0 => return Err(refusal(hold, name).into()),
            None if plan.old_payments > 0 => return Err(Refusal::OldPaymentUnconfirmed.into()),
            _ => {}
        }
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
    credit: CreditUse,
}

impl BulkTick<'_> {
    async fn plan(
        &self,
        connection: &mut SqliteConnection,
        batch_size: usize,
        today: NaiveDate,
    ) -> Result<TickPlan> {
        let mut plan = self.count(connection).await?;
        for scope in self.batches(connection, batch_size).await? {
            let payments = self.payments_to_take_back(connection, &scope).await?;
            let mut ledger = ledger::load_for_action(connection, &scope, today, today).await?;
            self.tick_all(&mut ledger, &scope, &payments);
            Self::add_to_plan(&mut plan, ledger.posted());
        }
        Ok(plan)
    }

    /// Changes the bookings that are free to change, and posts the money that follows. Also returns
    /// what money has held one back, if any has.
    async fn apply(
        &self,
        change: &mut Change,
        counts: TickPlan,
    ) -> Result<(TickPlan, Option<Hold>)> {
        let mut plan = counts;
        let mut first_hold = None;
        let batch_size = change.limits().ledger_batch;
        for scope in self.batches(&mut change.tx, batch_size).await? {
            let payments = self.payments_to_take_back(&mut change.tx, &scope).await?;
            let tick = |ledger: &mut Ledger| Ok(self.tick_all(ledger, &scope, &payments));
            let (hold, posted) = ledger::post(change, &scope, change.today, tick).await?;
            Self::add_to_plan(&mut plan, posted);
            first_hold = first_hold.or(hold);
        }
        if !self.step.posts_money() {
            let mask = 1_i64 << self.step.bit();
            let mut sql = Sql::new("UPDATE bookings SET steps = steps + ");
            sql.push_bind(if self.value { mask } else { -mask }).push(" WHERE id IN (SELECT id");
            self.push_free_bookings(&mut sql)?;
            sql.push(")").build().execute(&mut *change.tx).await?;
        }
        Ok((plan, first_hold))
    }

    /// The plan as far as the bookings' own columns tell it, which is before any money is looked at.
    async fn count(&self, connection: &mut SqliteConnection) -> Result<TickPlan> {
        let left_out = self.is_left_out_sql();
        let free = self.is_free_sql();
        let mut sql = Sql::new(format!(
            "SELECT count(*) FILTER (WHERE {free} AND NOT {left_out}),
                    count(*) FILTER (WHERE NOT {free} AND NOT {left_out}),
                    count(*) FILTER (WHERE {left_out})"
        ));
        self.push_differing_bookings(&mut sql)?;
        let (changed, held, cancelled) = sql.build_query_as().fetch_one(connection).await?;
        Ok(TickPlan { changed, held, cancelled, ..TickPlan::default() })
    }

    fn add_to_plan(plan: &mut TickPlan, posted: PostedAmounts) {
        plan.changed -= posted.held;
        plan.held += posted.held;
        plan.fees += posted.charged + posted.uncharged + posted.paid + posted.unpaid;
        plan.credit += posted.credit_used;
        plan.old_payments += posted.old_payments;
    }

    /// The bookings that the ledger's rules must tick. There are none for a step that posts nothing.
    async fn batches(&self, connection: &mut SqliteConnection, size: usize) -> Result<Vec<Scope>> {
        if !self.step.posts_money() {
            return Ok(Vec::new());
        }
        let spends_credit =
            self.step == StepId::PAID && self.value && self.credit != CreditUse::Nothing;
        batches(connection, size, spends_credit, |sql| self.push_free_bookings(sql)).await
    }

    async fn payments_to_take_back(
        &self,
        connection: &mut SqliteConnection,
        scope: &Scope,
    ) -> Result<TickPayments> {
        if self.step == StepId::PAID && !self.value {
            tick_payments(connection, &scope.bookings).await
        } else {
            Ok(TickPayments::new())
        }
    }

    fn tick_all(
        &self,
        ledger: &mut Ledger,
        scope: &Scope,
        payments: &TickPayments,
    ) -> Option<Hold> {
        let mut first_hold = None;
        for &id in &scope.bookings {
            let outcome = match (self.step, self.value) {
                (StepId::PAID, true) => ledger.tick_paid(id, self.credit),
                (StepId::PAID, false) => {
                    ledger.untick_paid(id, payments.get(&id).map_or(&[], Vec::as_slice))
                }
                _ => ledger.set_invoiced(id, self.value),
            };
            first_hold = first_hold.or(outcome.err());
        }
        first_hold
    }

    /// Adds the `FROM` and `WHERE` of the bookings that do not have the value yet.
    fn push_differing_bookings(&self, sql: &mut Sql) -> Result<()> {
        push_from_where(sql, &self.bookings)?;
        sql.push(format_args!(" AND steps >> {} & 1 != {}", self.step.bit(), self.value));
        Ok(())
    }

    fn push_free_bookings(&self, sql: &mut Sql) -> Result<()> {
        self.push_differing_bookings(sql)?;
        sql.push(format_args!(" AND {} AND NOT {}", self.is_free_sql(), self.is_left_out_sql()));
        Ok(())
    }

    /// The condition that no other step holds a booking back.
    fn is_free_sql(&self) -> String {
        let Ticks(blockers) = self.steps.blockers(self.step, self.value);
        format!("(steps & {blockers} = {})", if self.value { blockers } else { 0 })
    }

    /// The condition that a booking is left out. Money is posted for a cancelled one only when it
    /// is ticked by itself.
    fn is_left_out_sql(&self) -> &'static str {
        let posts = self.step.posts_money() && self.value;
        if posts && !self.bookings.is_one_record() { "cancelled" } else { "false" }
    }
}

/// Why the step of this name stays as it is. If money does not hold it, another step does.
fn refusal(hold: Option<Hold>, step_name: String) -> Refusal {
    match hold {
        Some(Hold::OnInvoice) => Refusal::StepHeldByInvoice(step_name),
        Some(Hold::RecordedPayments) => Refusal::StepHeldByPayments(step_name),
        Some(Hold::StillToBill(amount)) => Refusal::StillToBill(amount),
        None => Refusal::StepHeldByStep(step_name),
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
