/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.flow;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits commodities over paths so as to lower the sum of {@code exp(steepness * utilisation)} over the edges, by
 * gradient projection. As the steepness grows, that sum's slopes approach the link prices of the linear program's dual.
 */
final class FractionalRouting {
    /** The part of a commodity that takes one route. */
    private static final class Share {
        final int[] route;
        double amount;

        Share(final int[] route) {
            this.route = route;
        }
    }

    private static final long NEGLIGIBLE_PRICE = PriceTree.MAX_PRICE >> 20;
    /** Keeps the sum of the slopes finite. */
    private static final double MAX_EXPONENT = 200;

    private final FlowTable table;
    private final List<CommodityGroup> groups;
    private final WorkBudget budget;
    private final PriceTree tree;
    /** By group and commodity. */
    private final List<List<List<Share>>> shares = new ArrayList<>();
    private final double[] load;
    /** 1 / capacity, or 0. */
    private final double[] perBit;
    private final double[] slope;
    private double steepness;
    private double reference;

    FractionalRouting(final FlowTable table, final List<CommodityGroup> groups, final WorkBudget budget) {
        this.table = table;
        this.groups = groups;
        this.budget = budget;
        tree = new PriceTree(table.graph, budget);
        load = Arrays.stream(table.fixedLoad).asDoubleStream().toArray();
        perBit = Arrays.stream(table.capacity).mapToDouble(capacity -> capacity == 0 ? 0 : 1.0 / capacity).toArray();
        slope = perBit.clone();
        final var prices = lengths();
        for (int group = 0; group < groups.size() && !budget.isSpent(); group++) {
            tree.grow(groups.get(group), prices);
            shares.add(groups.get(group).commodities().stream().<List<Share>>map(commodity -> {
                final var share = new Share(tree.route(commodity));
                add(share, commodity.load());
                return new ArrayList<>(List.of(share));
            }).toList());
        }
    }

    /** That of the fullest edge. No bound from prices can be greater. */
    double utilization() {
        return table.graph.edges().mapToDouble(edge -> load[edge] * perBit[edge]).max().orElse(0);
    }

    /** The slopes, scaled to whole numbers. */
    long[] prices() {
        double greatest = Double.MIN_NORMAL;
        for (double value : slope) {
            greatest = Math.max(greatest, value);
        }
        final var prices = new long[slope.length];
        for (int edge = 0; edge < prices.length; edge++) {
            prices[edge] = (long) (slope[edge] / greatest * PriceTree.MAX_PRICE);
        }
        return prices;
    }

    /** The prices plus 1, so that of routes that cost next to nothing the one with the fewest edges is taken. */
    private long[] lengths() {
        final var lengths = prices();
        Arrays.setAll(lengths, edge -> lengths[edge] + 1);
        return lengths;
    }

    /** Shifts each commodity once towards its cheapest path. The steepness is relative to the fullest edge. */
    void improve(final double relativeSteepness) {
        reference = utilization();
        steepness = relativeSteepness / Math.max(reference, Double.MIN_NORMAL * relativeSteepness);
        table.graph.edges().forEach(this::updateSlope);
        for (int group = 0; group < shares.size() && !budget.isSpent(); group++) {
            tree.grow(groups.get(group), lengths());
            final var commodities = groups.get(group).commodities();
            for (int number = 0; number < commodities.size(); number++) {
                rebalance(commodities.get(number), shares.get(group).get(number));
            }
        }
    }

    private void rebalance(final CommodityGroup.Commodity commodity, final List<Share> own) {
        budget.spend(2L * own.size());
        final long least = tree.price(commodity);
        Share cheapest = null;
        long greatest = 0;
        for (var share : own) {
            final long price = tree.price(share.route);
            cheapest = price <= least ? share : cheapest;
            greatest = Math.max(greatest, price);
        }
        if (greatest - least < NEGLIGIBLE_PRICE) {
            return;
        }
        if (cheapest == null) {
            cheapest = new Share(tree.route(commodity));
            own.add(cheapest);
        }
        for (var share : own) {
            if (share != cheapest) {
                shift(share, cheapest);
            }
        }
        own.removeIf(share -> share.amount <= 0);
    }

    /** Takes a step of Newton's method on the logarithm of the two routes' slopes, where they differ. */
    private void shift(final Share from, final Share to) {
        budget.spend(3L * (from.route.length + to.route.length));
        double fromSlope = Double.MIN_NORMAL;
        double fromGrowth = 0;
        for (int edge : from.route) {
            if (!Ints.contains(to.route, edge)) {
                fromSlope += slope[edge];
                fromGrowth += slope[edge] * perBit[edge];
            }
        }
        double toSlope = Double.MIN_NORMAL;
        double toGrowth = 0;
        for (int edge : to.route) {
            if (!Ints.contains(from.route, edge)) {
                toSlope += slope[edge];
                toGrowth = Math.max(toGrowth, perBit[edge]);
            }
        }
        if (fromSlope > toSlope) {
            final double amount = Math.min(from.amount,
                (StrictMath.log(fromSlope) - StrictMath.log(toSlope))
                    / (steepness * (fromGrowth / fromSlope + toGrowth)));
            add(from, -amount);
            add(to, amount);
        }
    }

    private void add(final Share share, final double amount) {
        share.amount += amount;
        for (int edge : share.route) {
            load[edge] += amount;
            updateSlope(edge);
        }
    }

    private void updateSlope(final int edge) {
        // StrictMath gives the same figures whether or not the code has been compiled yet
        slope[edge] = perBit[edge]
            * StrictMath.exp(Math.min(MAX_EXPONENT, steepness * (load[edge] * perBit[edge] - reference)));
    }
}
