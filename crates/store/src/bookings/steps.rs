//! The steps that every booking goes through, such as Invoiced and Paid, and editing them.

use greenroom_model::{Field, List, Step, StepId, Steps, Ticks, errors::Refusal};
use sqlx::SqliteConnection;

use crate::{
    error::{Result, StoreError},
    settings::rules,
    store::Store,
};

impl Store {
    pub async fn steps(&self) -> Result<Steps> {
        load(&mut self.read().await?.tx).await
    }

    /// Replaces the steps, unless the book's are no longer the `known` ones that the edit began
    /// with. A removed step's ticks go too.
    pub async fn save_steps(&self, known: &Steps, steps: &Steps) -> Result<()> {
        steps.check().map_err(Refusal::Steps)?;
        let mut change = self.change().await?;
        if load(&mut change.tx).await? != *known {
            return Err(StoreError::Conflict);
        }
        let kept: Ticks = steps.0.iter().map(|step| step.id).collect();
        for rule in rules::load(&mut change.tx, List::Bookings).await? {
            for condition in &rule.conditions {
                if let Field::Step(step) = condition.field
                    && !kept.has(step)
                {
                    let step = known.name(step).to_owned();
                    return Err(Refusal::StepUsedByRule { rule: rule.name, step }.into());
                }
            }
        }
        sqlx::query("DELETE FROM steps; UPDATE bookings SET steps = steps & ?1 WHERE steps & ~?1")
            .bind(kept.0)
            .execute(&mut *change.tx)
            .await?;
        for (position, step) in (1_i64..).zip(&steps.0) {
            sqlx::query("INSERT INTO steps (bit, position, name, requires) VALUES (?, ?, ?, ?)")
                .bind(step.id.bit())
                .bind(position)
                .bind(step.name.trim())
                .bind(step.requires.0)
                .execute(&mut *change.tx)
                .await?;
        }
        change.commit("Edit steps", ()).await
    }
}

pub async fn load(connection: &mut SqliteConnection) -> Result<Steps> {
    let rows: Vec<(u8, String, u32)> =
        sqlx::query_as("SELECT bit, name, requires FROM steps ORDER BY position")
            .fetch_all(connection)
            .await?;
    let mut steps = Vec::new();
    for (bit, name, requires) in rows {
        let id = StepId::try_from(bit).map_err(|reason| StoreError::Damaged(reason.into()))?;
        steps.push(Step { id, name, requires: Ticks(requires) });
    }
    Ok(Steps(steps))
}
