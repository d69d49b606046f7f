//! Ticking a step in many bookings at once.

use std::collections::BTreeMap;

use greenroom_model::{
    Field, Filter, List, Money, StepId, Steps, TickGroup, TickPlan, Ticks,
    text::{counted, quoted},
    {self},
};
use sqlx::SqliteConnection;

use super::steps;
use crate::{Result, Sql, Store, StoreError, filter::push_source, known::Source, money};

impl Store {
    /// The bookings that match, by their ticks.
    pub async fn tick_groups(&self, filter: &Filter) -> Result<Vec<TickGroup>> {
        let (filter, mut reading) =
            (Filter { list: List::Bookings, ..filter.clone() }, self.read().await?);
        let ids = self.matches(&mut reading, &filter).await?.ids;
        let steps =
            self.column(&mut reading, &Source::order(filter.list, Field::STEPS), &ids).await?.value;
        let mut counts = BTreeMap::new();
        ids.iter().for_each(|id| *counts.entry(steps.get(*id) as u32).or_default() += 1);
        Ok(counts
            .into_iter()
            .map(|(ticks, count)| TickGroup { ticks: Ticks(ticks), count })
            .collect())
    }

    /// What [`Self::tick`] would come to, if it used the customers' credit.
    pub async fn tick_plan(&self, filter: &Filter, step: StepId, value: bool) -> Result<TickPlan> {
        let mut reading = self.read().await?;
        let steps = steps::load(&mut reading.tx).await?;
        Tick { steps: &steps, filter, step, value }.plan(&mut reading.tx, true).await
    }

    /// Sets a step in the bookings that match, and that nothing holds back.
    ///
    /// It is refused if it does not come to the plan that the user `agreed` to, or with no plan, if
    /// any booking is held back. Credit is used unless that plan has none.
    pub async fn tick(
        &self,
        filter: &Filter,
        step: StepId,
        value: bool,
        agreed: Option<TickPlan>,
    ) -> Result<TickPlan> {
        let mut change = self.change().await?;
        let steps = steps::load(&mut change.tx).await?;
        let name = &steps
            .get(step)
            .ok_or_else(|| StoreError::Refused("this step has been removed".into()))?
            .name;
        let tick = Tick { steps: &steps, filter, step, value };
        let plan = tick
            .plan(&mut change.tx, agreed.is_none_or(|agreed| agreed.credit != Money::ZERO))
            .await?;
        match agreed {
            Some(agreed) if agreed != plan => return Err(StoreError::Conflict),
            None if plan.changed == 0 && !is_any(&mut change.tx, filter).await? => {
                return Err(StoreError::Gone);
            }
            None if plan.held > 0 => return Err(StoreError::Refused(tick.hindrance(name))),
            _ => {}
        }
        let bookings = Filter { list: List::Bookings, ..filter.clone() };
        let (mut sql, bit) = (money::touching(&bookings)?, 1_i64 << step.bit());
        sql.push(format!(" AND {} AND {}", tick.differs(), tick.is_free()))
            .build()
            .execute(&mut *change.tx)
            .await?;
        sqlx::query("UPDATE bookings SET steps = steps + ? WHERE id IN touched")
            .bind(if value { bit } else { -bit })
            .execute(&mut *change.tx)
            .await?;
        match (step, value) {
            (StepId::PAID, true) => drop(
                money::pay_up(&mut change.tx, greenroom_model::today(), plan.credit != Money::ZERO)
                    .await?,
            ),
            (StepId::PAID, false) => money::take_back(&mut change.tx).await?,
            _ => {}
        }
        if step.posts_money() {
            money::settle(&mut change.tx, greenroom_model::today()).await?;
        }
        let verb = if value { "Tick" } else { "Untick" };
        change.commit(format!("{verb} {name} for {}", counted(plan.changed, "booking")), plan).await
    }
}

struct Tick<'a> {
    steps: &'a Steps,
    filter: &'a Filter,
    step: StepId,
    value: bool,
}

const TICKS_PAYMENT: &str =
    "(SELECT -amount FROM ledger WHERE booking_id = bookings.id AND kind = 'payment')";

impl Tick<'_> {
    fn differs(&self) -> String {
        format!("steps >> {} & 1 != {}", self.step.bit(), self.value)
    }

    fn is_free(&self) -> String {
        let Ticks(blockers) = self.steps.blockers(self.step, self.value);
        let by_steps = format!("steps & {blockers} = {}", if self.value { blockers } else { 0 });
        match (self.step, self.value) {
            (StepId::INVOICED, false) => format!("({by_steps} AND billed = 0)"),
            (StepId::PAID, false) => {
                format!("({by_steps} AND (fee + billed = 0 OR {TICKS_PAYMENT} NOTNULL))")
            }
            _ => format!("({by_steps})"),
        }
    }

    fn hindrance(&self, name: &str) -> String {
        let (name, others) = (quoted(name), self.steps.blockers(self.step, self.value));
        match (self.step, self.value) {
            (StepId::INVOICED, false) => format!(
                "an invoice or another step keeps {name} ticked; a credit note frees a booking from its invoice"
            ),
            (StepId::PAID, false) if others.0 == 0 => format!(
                "recorded payments keep {name} ticked; a wrong one can be deleted in the customer’s history"
            ),
            _ => format!("another step now keeps {name} as it is"),
        }
    }

    async fn plan(&self, connection: &mut SqliteConnection, with_credit: bool) -> Result<TickPlan> {
        let amount = match (self.step, self.value) {
            (StepId::PAID, true) => "outstanding",
            (StepId::PAID, false) => TICKS_PAYMENT,
            _ => "fee",
        };
        let may_use_credit = match (self.step, self.value, with_credit) {
            (StepId::PAID, true, true) => "EXISTS (SELECT 1 FROM ledger INDEXED BY ledger_by_hand WHERE ledger.customer_id = bookings.customer_id
                                                   AND booking_id IS NULL AND invoice_id IS NULL AND kind = 'payment')",
            _ => "false",
        };
        let mut sql = Sql::new(format!(
            "SELECT {} AS is_free, iif({may_use_credit}, customer_id, NULL) AS payer, count(*), ifnull(sum({amount}), 0)",
            self.is_free()
        ));
        push_source(&mut sql, &Filter { list: List::Bookings, ..self.filter.clone() })?;
        sql.push(format_args!(" AND {} GROUP BY is_free, payer", self.differs()));
        let mut plan = TickPlan::default();
        for (is_free, payer, count, amount) in sql
            .build_query_as::<(bool, Option<i64>, u64, i64)>()
            .fetch_all(&mut *connection)
            .await?
        {
            if !is_free {
                plan.held += count;
                continue;
            }
            let (amount, mut credit) = (Money::from_minor(amount), Money::ZERO);
            if let Some(customer) = payer {
                credit = money::credit_of(connection, greenroom_model::RecordId(customer))
                    .await?
                    .min(amount);
            }
            plan = TickPlan {
                changed: plan.changed + count,
                fees: plan.fees + amount - credit,
                credit: plan.credit + credit,
                ..plan
            };
        }
        Ok(plan)
    }
}

async fn is_any(connection: &mut SqliteConnection, filter: &Filter) -> Result<bool> {
    let mut sql = Sql::new("SELECT EXISTS (SELECT 1");
    push_source(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?;
    Ok(sql.push(")").build_query_scalar().fetch_one(connection).await?)
}
