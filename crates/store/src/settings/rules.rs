//! Each list's highlight rules.

use greenroom_model::{Colour, Combine, HighlightRule, List, RuleId, errors::Refusal};
use sqlx::SqliteConnection;

use crate::{
    error::{Result, StoreError},
    store::Store,
};

impl Store {
    pub async fn rules(&self, list: List) -> Result<Vec<HighlightRule>> {
        load(&mut self.read().await?.tx, list).await
    }

    /// Replaces a list's rules, unless they differ from the `known` ones that the edit began with.
    pub async fn save_rules(
        &self,
        list: List,
        known: &[HighlightRule],
        rules: &[HighlightRule],
    ) -> Result<()> {
        if rules.len() > HighlightRule::MOST_RULES {
            return Err(Refusal::TooManyRules { most: HighlightRule::MOST_RULES as u64 }.into());
        }
        let mut change = self.change().await?;
        if load(&mut change.tx, list).await? != known {
            return Err(StoreError::Conflict);
        }
        sqlx::query("DELETE FROM highlight_rules WHERE list = ?")
            .bind(list.name())
            .execute(&mut *change.tx)
            .await?;
        for (position, rule) in (1_i64..).zip(rules) {
            rule.check(list).map_err(Refusal::Rule)?;
            sqlx::query(
                "INSERT INTO highlight_rules (id, list, position, name, colour, combine, conditions)
                 VALUES (?, ?, ?, ?, ?, ?, ?)",
            )
            .bind(rule.id.map(|id| id.0))
            .bind(list.name())
            .bind(position)
            .bind(rule.name.trim())
            .bind(rule.colour.name())
            .bind(if rule.combine == Combine::All { "all" } else { "any" })
            .bind(serde_json::to_string(&rule.conditions)?)
            .execute(&mut *change.tx)
            .await?;
        }
        change.commit("Edit highlight rules", ()).await
    }
}

pub async fn load(connection: &mut SqliteConnection, list: List) -> Result<Vec<HighlightRule>> {
    let rows: Vec<(i64, String, String, String, String)> = sqlx::query_as(
        "SELECT id, name, colour, combine, conditions FROM highlight_rules
         WHERE list = ? ORDER BY position",
    )
    .bind(list.name())
    .fetch_all(connection)
    .await?;
    let mut rules = Vec::new();
    for (id, name, colour, combine, conditions) in rows {
        let Some(colour) = Colour::ALL.into_iter().find(|known| known.name() == colour) else {
            return Err(StoreError::Damaged(format!("rule {id} has an unknown colour")));
        };
        rules.push(HighlightRule {
            id: Some(RuleId(id)),
            name,
            colour,
            combine: if combine == "all" { Combine::All } else { Combine::Any },
            conditions: serde_json::from_str(&conditions)?,
        });
    }
    Ok(rules)
}
