//! What only bookings have: steps to tick, fees, and the calendar.

use chrono::NaiveDate;
use greenroom_model::{AgendaDay, Filter, MonthFees, StepId, Steps, TickGroup, TickPlan};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::limits::{MOST_ROWS, check_count};
use crate::{Api, Result};

operations!(
    /// The fees of the bookings that match, summed by month.
    #[operation(Read, Minute)]
    async fn fees_by_month(api: &Api, filter: Filter) -> Result<Vec<MonthFees>> {
        Ok(api.store.fees_by_month(&filter).await?)
    }

    /// The bookings that match, counted by which steps they have ticked.
    #[operation(Read, Minute)]
    async fn tick_groups(api: &Api, filter: Filter) -> Result<Vec<TickGroup>> {
        Ok(api.store.tick_groups(&filter).await?)
    }

    /// What `tick` would do, for the user to agree to.
    #[operation(Read, Hour)]
    async fn tick_plan(api: &Api, filter: Filter, step: StepId, value: bool) -> Result<TickPlan> {
        Ok(api.store.tick_plan(&filter, step, value).await?)
    }

    /// Sets a step in the bookings that match, and posts or takes back their money with it.
    #[operation(Write, Hour)]
    async fn tick(
        api: &Api,
        filter: Filter,
        step: StepId,
        value: bool,
        agreed: Option<TickPlan>,
    ) -> Result<TickPlan> {
        Ok(api.store.tick(&filter, step, value, agreed).await?)
    }

    /// Replaces the steps that bookings go through, if they are still the `known` ones.
    #[operation(Write, Minute)]
    async fn save_steps(api: &Api, known: Steps, steps: Steps) -> Result<()> {
        Ok(api.store.save_steps(&known, &steps).await?)
    }

    /// The calendar for a number of days from `first`, each with up to `named` of its bookings.
    #[operation(Read, Minute)]
    async fn agenda(
        api: &Api,
        filter: Filter,
        first: NaiveDate,
        days: u8,
        named: u8,
    ) -> Result<Vec<AgendaDay>> {
        check_count(u64::from(days) * u64::from(named), MOST_ROWS)?;
        Ok(api.store.agenda(&filter, first, days, named.into()).await?)
    }
);
