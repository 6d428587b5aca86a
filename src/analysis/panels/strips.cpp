#include "analysis/panels/strips.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <span>

namespace hullvar::analysis {
namespace {

/// A node of the aft rib and one of the fore rib that a panel edge joins.
using Rung = std::pair<std::size_t, std::size_t>;

std::vector<double> girth_shares(std::span<const Yz> nodes) {
    std::vector<double> shares{0};
    for (std::size_t i = 1; i < nodes.size(); ++i) {
        shares.push_back(shares.back() + norm(nodes[i] - nodes[i - 1]));
    }
    for (const double whole = shares.back(); double& share : shares) {
        share = whole > 0 ? share / whole : 0;
    }
    return shares;
}

/// The nodes that a knuckle of the other rib may run to: the knuckles, and both ends.
std::vector<std::size_t> corner_nodes(const Rib& rib) {
    std::vector<std::size_t> nodes;
    for (std::size_t i = 0; i < rib.nodes.size(); ++i) {
        if (i == 0 || i + 1 == rib.nodes.size() ||
            std::ranges::count(rib.knuckles, rib.nodes[i]) > 0) {
            nodes.push_back(i);
        }
    }
    return nodes;
}

/// Pairs knuckles that lie at much the same share of the girth, the closest first.
std::vector<Rung> knuckle_rungs(const Rib& aft, const Rib& fore) {
    const Rung last{aft.nodes.size() - 1, fore.nodes.size() - 1};
    const std::vector<double> aft_shares = girth_shares(aft.nodes);
    const std::vector<double> fore_shares = girth_shares(fore.nodes);
    // A stem has no breadth, so a knuckle runs into its end from wherever it was.
    const auto is_stem = [](const Rib& rib) {
        return std::ranges::all_of(rib.nodes,
                                   [&](Yz node) { return on_boundary(node, rib.nodes[0]); });
    };
    const double to_end = is_stem(aft) || is_stem(fore) ? 0.5 : 0.08;
    std::vector<std::pair<double, Rung>> candidates;
    for (const std::size_t a : corner_nodes(aft)) {
        for (const std::size_t f : corner_nodes(fore)) {
            const int ends = (a == 0 || a == last.first) + (f == 0 || f == last.second);
            const double apart = std::abs(aft_shares[a] - fore_shares[f]);
            // A rung in the water surface would cut off a triangle that lies there.
            const bool afloat = aft.nodes[a].z == 0 && fore.nodes[f].z == 0;
            if (ends < 2 && !afloat && apart < (ends == 0 ? 0.3 : to_end)) {
                candidates.push_back({apart + ends, {a, f}});
            }
        }
    }
    std::ranges::sort(candidates);
    std::vector<Rung> rungs{{0, 0}, last};
    for (const auto& candidate : candidates) {
        const Rung next = candidate.second;
        const auto clashes = [&](Rung rung) {
            const bool outer = rung == Rung{0, 0} || rung == last;
            return !outer && !(rung.first < next.first && rung.second < next.second) &&
                   !(rung.first > next.first && rung.second > next.second);
        };
        if (std::ranges::none_of(rungs, clashes)) {
            rungs.push_back(next);
        }
    }
    std::ranges::sort(rungs);
    return rungs;
}

/// For each node of `many`, the node of `few` that it joins. The triangles go where they keep the
/// shares of girth closest.
std::vector<std::size_t> zip(std::span<const Yz> many, std::span<const Yz> few) {
    const std::vector<double> many_shares = girth_shares(many);
    const std::vector<double> few_shares = girth_shares(few);
    const std::vector<double> unreached(few.size(), std::numeric_limits<double>::infinity());
    std::vector<std::vector<double>> cost(many.size(), unreached);
    cost[0][0] = 0;
    // A triangle that lay in the water surface would be lost.
    const auto by_triangle = [&](std::size_t i, std::size_t k) {
        return cost[i - 1][k] + (many[i - 1].z == 0 && many[i].z == 0 && few[k].z == 0 ? 100 : 0);
    };
    for (std::size_t i = 1; i < many.size(); ++i) {
        for (std::size_t k = 0; k < few.size(); ++k) {
            cost[i][k] = std::min(by_triangle(i, k), k > 0 ? cost[i - 1][k - 1] : unreached[0]) +
                         std::abs(many_shares[i] - few_shares[k]);
        }
    }
    std::vector<std::size_t> partner(many.size(), few.size() - 1);
    for (std::size_t i = many.size() - 1; i > 0; --i) {
        const std::size_t k = partner[i];
        partner[i - 1] = k > 0 && cost[i - 1][k - 1] <= by_triangle(i, k) ? k - 1 : k;
    }
    return partner;
}

void add_zipped(std::vector<Panel>& panels, std::span<const Yz> aft, std::span<const Yz> fore,
                Interval length) {
    const bool more_aft = aft.size() >= fore.size();
    const std::vector<std::size_t> partner = more_aft ? zip(aft, fore) : zip(fore, aft);
    const auto aft_node = [&](std::size_t i) {
        const Yz node = aft[more_aft ? i : partner[i]];
        return Vec3{length.low, node.y, node.z};
    };
    const auto fore_node = [&](std::size_t i) {
        const Yz node = fore[more_aft ? partner[i] : i];
        return Vec3{length.high, node.y, node.z};
    };
    for (std::size_t i = 1; i < partner.size(); ++i) {
        panels.push_back({aft_node(i - 1), aft_node(i), fore_node(i), fore_node(i - 1)});
    }
}

/// All parts as one, joined along the centreline.
Rib joined_rib(const Ribs& ribs) {
    Rib whole;
    for (const Rib& rib : ribs) {
        whole.nodes.insert(whole.nodes.end(), rib.nodes.begin(), rib.nodes.end());
    }
    return whole;
}

/// The tip of a bulb or of a stern post, drawn out along the centreline if the `next` rib is so
/// tall and so near that a fan of triangles from the tip would be slivers. Empty otherwise.
std::vector<Yz> drawn_out(const Rib& tip, const Rib& next, double distance) {
    const Yz point = tip.nodes[0];
    const Yz low = next.nodes.front();
    const Yz high = next.nodes.back();
    const double share = 1 - 2 * distance / std::max(point.z - low.z, high.z - point.z);
    std::vector<Yz> nodes;
    if (point.y == 0 && low.y == 0 && high.y == 0 && share > 0 && share < 1 && high.z < 0 &&
        std::ranges::count(tip.nodes, point) == std::ssize(tip.nodes)) {
        for (const Yz node : next.nodes) {
            nodes.push_back({0, mix(point.z, node.z, share)});
        }
    }
    return nodes;
}

}  // namespace

void add_strip(std::vector<Panel>& panels, const Ribs& aft, const Ribs& fore, Interval length) {
    if (aft.empty() || fore.empty()) {
        return;
    }
    // A parting too short for the search to have found it.
    if (aft.size() != fore.size()) {
        add_strip(panels, {joined_rib(aft)}, {joined_rib(fore)}, length);
        return;
    }
    for (std::size_t part = 0; part < aft.size(); ++part) {
        if (const auto tip = drawn_out(aft[part], fore[part], length.length()); !tip.empty()) {
            add_zipped(panels, tip, fore[part].nodes, length);
            continue;
        }
        if (const auto tip = drawn_out(fore[part], aft[part], length.length()); !tip.empty()) {
            add_zipped(panels, aft[part].nodes, tip, length);
            continue;
        }
        const std::vector<Rung> rungs = knuckle_rungs(aft[part], fore[part]);
        for (std::size_t i = 1; i < rungs.size(); ++i) {
            const auto [a, f] = rungs[i - 1];
            add_zipped(panels, std::span(aft[part].nodes).subspan(a, rungs[i].first - a + 1),
                       std::span(fore[part].nodes).subspan(f, rungs[i].second - f + 1), length);
        }
    }
}

Ribs lid_ribs(const Ribs& hull, const Ribs& beyond, double spacing) {
    std::vector<double> edges;
    // The lid shares the nodes of a step, and of a flat bottom where that leaves the water.
    std::vector<double> shared;
    for (const Ribs* side : {&hull, &beyond}) {
        for (const Yz node : joined_rib(*side).nodes) {
            if (node.z == 0) {
                shared.push_back(node.y);
            }
        }
    }
    for (const Rib& rib : hull) {
        if (rib.starts_at_surface) {
            edges.push_back(rib.nodes.front().y);
        }
        if (rib.ends_at_surface) {
            edges.push_back(rib.nodes.back().y);
        }
    }
    edges.push_back(0);
    std::ranges::sort(edges, std::greater{});
    shared.push_back(0);
    std::ranges::sort(shared, std::greater{});
    Ribs lid;
    for (std::size_t i = 1; i < edges.size(); i += 2) {
        Girth& nodes = lid.emplace_back(Rib{{{edges[i - 1], 0}}}).nodes;
        for (const double y : shared) {
            if (y < nodes.back().y && y >= edges[i]) {
                const Girth line = divided_line(nodes.back(), {y, 0}, spacing);
                nodes.insert(nodes.end(), line.begin() + 1, line.end());
            }
        }
    }
    return lid;
}

}  // namespace hullvar::analysis
