//! Items that take the spots of others of the same size, which needs no layout to predict.

use super::prediction::Prediction;
use crate::{
    dom::slides::Shift,
    sort::{read::page::Page, structure::place::Plan},
};

pub fn predict(page: &Page, plan: &Plan) -> Option<Prediction> {
    let (layout, list, mut prediction) = (&page.layout, &plan.place.list, Prediction::default());
    for (item, transfer) in page.selection.items.iter().zip(&plan.transfers.dragged) {
        let slot = list.slot_for(transfer.enters(list)?);
        let (own, other) = (layout.box_around(&item.parts()), layout.item(list, slot));
        (own.size() - other.size()).shorter_than(0.5).then_some(())?;
        for part in list.parts(slot) {
            prediction.shifts.push(Shift::new(part, own.origin() - other.origin()));
        }
        prediction.landings.push(other);
    }
    Some(prediction)
}
