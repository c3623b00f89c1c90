package org.vespec.gen.internal.lower;

import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.ValueType;

/** The queue of the key at hand, with its fields by name. */
record Records(Structure.Queue queue, Expr key) {
    Expr size() {
        return Operation.SIZE.on(queue, key);
    }

    Expr hasAny() {
        return Exprs.binary(size(), Infix.GREATER, Exprs.integer(0));
    }

    /** Of all keys. */
    Expr total() {
        return Operation.TOTAL.on(queue);
    }

    Expr get(Expr record, String field) {
        return Operation.GET.on(queue, key, record, queue.field(field));
    }

    Expr oldest(String field) {
        return get(Exprs.labelled(0, "oldest"), field);
    }

    Expr newest(String field) {
        return get(Exprs.minus(size(), Exprs.integer(1)), field);
    }

    Stmt push() {
        return Operation.PUSH.performOn(queue, key);
    }

    Stmt set(Expr record, String field, Expr value) {
        return Operation.SET.performOn(queue, key, record, queue.field(field), Exprs.cast(ValueType.LONG, value));
    }

    Stmt setNewest(String field, Expr value) {
        return Operation.SET_NEWEST.performOn(queue, key, queue.field(field), Exprs.cast(ValueType.LONG, value));
    }

    Stmt remove(Expr record) {
        return Operation.REMOVE.performOn(queue, key, record);
    }

    Stmt dropNewest() {
        return Operation.DROP_NEWEST.performOn(queue, key);
    }

    Stmt dropOldest() {
        return Operation.DROP_OLDEST.performOn(queue, key);
    }
}
