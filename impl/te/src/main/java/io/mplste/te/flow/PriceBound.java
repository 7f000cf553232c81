/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.ImmutableIntArray;
import io.mplste.te.graph.SearchFrontier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;

/**
 * The bound from linear programming duality. Under any prices per bit on the edges, all traffic pays at least what its
 * cheapest routes cost, and at most the fullest edge's utilisation times the price of all capacity. The search for
 * good prices is approximate, but the bound is computed from them exactly.
 */
final class PriceBound {
    private static final int MAX_STEEPNESS = 16_384;
    private static final int PASSES = 6;
    /** The best prices are often those of a cut, or small multiples, which the search only approaches. */
    private static final List<LongUnaryOperator> ROUNDINGS = List.of(
        price -> price > PriceTree.MAX_PRICE / 3 ? 1 : 0,
        price -> Math.round(12.0 * price / PriceTree.MAX_PRICE),
        price -> price > PriceTree.MAX_PRICE / 200 ? price : 0);
    private static final MathContext ROUND_DOWN = new MathContext(40, RoundingMode.FLOOR);

    private final FlowTable table;
    private final List<CommodityGroup> groups;
    private final WorkBudget budget;

    private PriceBound(final FlowTable table, final List<CommodityGroup> groups, final WorkBudget budget) {
        this.table = table;
        this.groups = groups;
        this.budget = budget;
    }

    static UtilizationBound of(final FlowTable table, final IntPredicate included, final WorkBudget budget) {
        return new PriceBound(table, CommodityGroup.of(table, included, budget), budget).search();
    }

    private UtilizationBound search() {
        final var fractional = new FractionalRouting(table, groups, budget);
        var best = UtilizationBound.ZERO;
        for (int steepness = 4; steepness <= MAX_STEEPNESS && !budget.isSpent()
                && fractional.utilization() - best.value() > CeilingSearch.PRECISION / 4; steepness *= 2) {
            for (int pass = 0; pass < PASSES; pass++) {
                fractional.improve(steepness);
            }
            final var prices = fractional.prices();
            for (var rounding : ROUNDINGS) {
                best = best.max(evaluate(Arrays.stream(prices).map(rounding).toArray()));
            }
        }
        return best;
    }

    private UtilizationBound evaluate(final long[] prices) {
        var paid = BigInteger.ZERO;
        var offered = BigInteger.ZERO;
        for (int edge = 0; edge < prices.length; edge++) {
            paid = paid.add(product(prices[edge], table.fixedLoad[edge]));
            offered = offered.add(product(prices[edge], table.capacity[edge]));
        }
        final var tree = new PriceTree(table.graph, budget);
        for (int group = 0; group < groups.size() && !budget.isSpent(); group++) {
            tree.grow(groups.get(group), prices);
            for (var commodity : groups.get(group).commodities()) {
                final long price = tree.price(commodity);
                if (price != 0 && price != SearchFrontier.UNREACHED) {
                    paid = paid.add(product(price, commodity.load()));
                }
            }
        }
        return offered.signum() == 0 ? UtilizationBound.ZERO : new UtilizationBound(
            new BigDecimal(paid).divide(new BigDecimal(offered), ROUND_DOWN).doubleValue(),
            ImmutableIntArray.copyOf(table.graph.edges().filter(edge -> prices[edge] > 0).boxed()
                .sorted(Comparator.comparingDouble(edge -> -(double) prices[edge] * table.capacity[edge])).toList()));
    }

    private static BigInteger product(final long one, final long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }
}
