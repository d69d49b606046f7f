//! Ticking a step in many bookings at once.

use std::sync::Arc;

use sqlx::SqliteConnection;

use super::{
    money::{settle, touching},
    steps,
};
use crate::{
    model::{
        Filter, List, Money, StepId, TickGroup, TickPlan, Ticks,
        text::{counted, quoted},
    },
    store::{Result, Sql, Store, StoreError, filter::push_source},
};

impl Store {
    /// The bookings that match, by their ticks.
    pub async fn tick_groups(&self, filter: &Filter) -> Result<Arc<Vec<TickGroup>>> {
        let mut reading = self.read().await?;
        let revision = reading.revision;
        self.shared
            .tick_groups
            .get(revision, filter, async { groups(&mut reading.tx, filter).await.map(Arc::new) })
            .await
    }

    /// Sets a step in the bookings that match and whose other steps allow it.
    ///
    /// It is refused if it does not come to the plan that the user `agreed` to, or with no plan, if
    /// any booking is held back.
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
        let groups = groups(&mut change.tx, filter).await?;
        let plan = steps.plan(&groups, step, value);
        match agreed {
            Some(agreed) if agreed != plan => return Err(StoreError::Conflict),
            None if groups.is_empty() => return Err(StoreError::Gone),
            None if plan.held > 0 => {
                return Err(StoreError::Refused(format!(
                    "another step now keeps {} as it is",
                    quoted(name)
                )));
            }
            _ => {}
        }
        let (Ticks(blockers), bit) = (steps.blockers(step, value), 1_i64 << step.bit());
        let mut sql = touching(filter)?;
        sql.push(" AND steps & ").push_bind(i64::from(blockers) | bit);
        sql.push(" = ").push_bind(if value { i64::from(blockers) } else { bit });
        sql.build().execute(&mut *change.tx).await?;
        sqlx::query("UPDATE bookings SET steps = steps + ? WHERE id IN touched")
            .bind(if value { bit } else { -bit })
            .execute(&mut *change.tx)
            .await?;
        if step.posts_money() {
            settle(&mut change.tx).await?;
        }
        let verb = if value { "Tick" } else { "Untick" };
        change.commit(format!("{verb} {name} for {}", counted(plan.changed, "booking")), plan).await
    }
}

async fn groups(connection: &mut SqliteConnection, filter: &Filter) -> Result<Vec<TickGroup>> {
    let mut sql = Sql::new("SELECT steps, count(*), sum(fee)");
    push_source(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?;
    let rows: Vec<(u32, u64, i64)> =
        sql.push(" GROUP BY steps").build_query_as().fetch_all(connection).await?;
    Ok(rows
        .into_iter()
        .map(|(ticks, count, fees)| TickGroup {
            ticks: Ticks(ticks),
            count,
            fees: Money::from_minor(fees),
        })
        .collect())
}
