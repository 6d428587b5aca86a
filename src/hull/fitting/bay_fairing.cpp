#include "hull/fitting/bay_fairing.hpp"

#include <algorithm>

#include "geometry/bisect.hpp"
#include "hull/skin.hpp"

namespace hullvar::fitting {
namespace {

/// A flat that widens by less than this fraction of the beam in a bay keeps its width.
constexpr double least_slide = 0.02;
/// An upper edge slides if it climbs this fraction of the beam in a bay, as at a break of deck.
constexpr double deck_break = 0.1;
/// The longest curved stretch that follows a knuckle when it moves, as a fraction of the beam.
constexpr double longest_follower = 0.15;
/// The side bends to meet an edge that is held, over this fraction of the beam.
constexpr double bend_width = 0.05;
/// An edge is looked for within this fraction of the beam of where the skin has it.
constexpr double edge_reach = 0.1;

double girth_of_both(const SkinStation& aft, const SkinStation& fore, Rows rows) {
    return aft.girth(rows) + fore.girth(rows);
}

/// The longest run of rows that has no knuckle at either station, and is not a straight panel.
Rows longest_stretch(const SkinStation& aft, const SkinStation& fore) {
    const auto is_side = [&](std::size_t row) { return aft.is_side(row) && fore.is_side(row); };
    Rows longest;
    for (Rows run; run.first < aft.deck_row; run.first = run.end) {
        run.end = run.first + 1;
        if (!is_side(run.first)) {
            continue;
        }
        while (is_side(run.end) && !aft.has_knuckle(run.end) && !fore.has_knuckle(run.end)) {
            ++run.end;
        }
        if (girth_of_both(aft, fore, run) > girth_of_both(aft, fore, longest) &&
            (aft.is_curved(run) || fore.is_curved(run))) {
            longest = run;
        }
    }
    return longest;
}

std::size_t middle_row(const SkinStation& aft, const SkinStation& fore, Rows rows) {
    double left = girth_of_both(aft, fore, rows) / 2;
    std::size_t row = rows.first;
    for (; row + 1 < rows.end; ++row) {
        left -= girth_of_both(aft, fore, {row, row + 1});
        if (left < 0) {
            break;
        }
    }
    return row;
}

/// The stretches round one row on up to three stations, going aft or forward from `start`. They
/// stop at a step, and at a station whose side does not have that row.
std::vector<FairSide::Stretch> stretches_from(const std::vector<SkinStation>& stations,
                                              std::size_t start, bool forward, std::size_t row,
                                              double step) {
    std::vector<FairSide::Stretch> stretches;
    for (std::size_t i = start; stretches.size() < 3 && i < stations.size(); forward ? ++i : --i) {
        FairSide::Stretch stretch{stations[i].x, stations[i].stretch_round(row)};
        if (stretch.spans.empty() ||
            (i != start && std::abs(stretch.x - stretches.back().x) < step)) {
            break;
        }
        stretches.push_back(std::move(stretch));
    }
    return stretches;
}

/// The points between an edge and the next line that is held take their share of its move.
void follow_edge(const std::vector<Yz>& points, std::size_t edge, std::size_t held,
                 std::vector<Yz>& moves) {
    const double whole = norm(points[edge] - points[held]);
    for (std::size_t i = std::min(edge, held) + 1; i < std::max(edge, held); ++i) {
        const double share = whole > 0 ? std::min(1.0, norm(points[i] - points[held]) / whole) : 0;
        moves[i] = share * moves[edge];
    }
}

}  // namespace

std::optional<BayFairing> BayFairing::of(const std::vector<SkinStation>& stations, std::size_t aft,
                                         const Box& hull) {
    const SkinStation& first = stations[aft];
    const SkinStation& second = stations[aft + 1];
    const double step = step_length * hull.x.length();
    const Rows rows = longest_stretch(first, second);
    // Where the side leaves the centreplane above a bulb, it has no counterpart to be faired with.
    const auto starts_at_stem = [&](const SkinStation& each) {
        return each.knot(rows.first).y == 0 && each.knot(rows.first).z > each.knot(0).z;
    };
    if (second.x - first.x < step || rows.first == rows.end || starts_at_stem(first) ||
        starts_at_stem(second)) {
        return std::nullopt;
    }
    const std::size_t row = middle_row(first, second, rows);
    std::vector<FairSide::Stretch> stretches = stretches_from(stations, aft, false, row, step);
    const std::vector<FairSide::Stretch> ahead = stretches_from(stations, aft + 1, true, row, step);
    if (stretches.empty() || ahead.empty()) {
        return std::nullopt;
    }
    std::ranges::reverse(stretches);
    stretches.insert(stretches.end(), ahead.begin(), ahead.end());
    return BayFairing(FairSide(std::move(stretches)), first, second, rows, hull.y.length());
}

BayFairing::BayFairing(FairSide side, const SkinStation& aft, const SkinStation& fore, Rows rows,
                       double beam)
    : side_(std::move(side)), rows_(rows), moving_(rows), beam_(beam) {
    const auto knuckles = [&](std::size_t knot) {
        return std::ranges::count(std::array{aft.has_knuckle(knot), fore.has_knuckle(knot)}, true);
    };
    const auto leaves_flat_gently = [&](const SkinStation& each) {
        const Yz edge = each.knot(rows.first);
        const Yz along = each.knot(rows.first + 1) - edge;
        return edge.y > 0 && edge.z == each.knot(0).z && along.z <= along.y;
    };
    const auto is_within_side = [&](std::size_t knot) {
        const auto on = [knot](const SkinStation& each) {
            return each.knot(knot).y > 0 && each.knot(knot).z > each.knot(0).z;
        };
        return knot < aft.deck_row && on(aft) && on(fore);
    };
    const auto next_held = [&](std::size_t knot, bool up) {
        knot = up ? knot + 1 : knot - 1;
        while (knuckles(knot) < 2 && is_within_side(knot)) {
            knot = up ? knot + 1 : knot - 1;
        }
        return knot;
    };
    // A long curved stretch beyond a knuckle has a fair shape of its own, and must not follow it.
    const auto can_move = [&](std::size_t knot, bool up) {
        if (!is_within_side(knot) || knuckles(knot) == 0) {
            return false;
        }
        const Rows beyond = up ? Rows{knot, next_held(knot, up)} : Rows{next_held(knot, up), knot};
        return girth_of_both(aft, fore, beyond) < 2 * longest_follower * beam ||
               !(aft.is_curved(beyond) || fore.is_curved(beyond));
    };
    const Yz slide = fore.knot(rows.first) - aft.knot(rows.first);
    if (leaves_flat_gently(aft) && leaves_flat_gently(fore) && slide.z != 0 &&
        knuckles(rows.first) > 0) {
        slides_ = std::abs(slide.y) > least_slide * beam;
        lower_ = slides_ ? Edge::across : Edge::upward;
        moving_.first = 0;
    } else if (can_move(rows.first, false)) {
        slides_ = knuckles(rows.first) == 1;
        lower_ = Edge::diagonal;
        moving_.first = next_held(rows.first, false);
    }
    if (can_move(rows.end, true)) {
        slides_ = slides_ || knuckles(rows.end) == 1;
        upper_ = Edge::diagonal;
        moving_.end = next_held(rows.end, true);
    }
    slides_ = slides_ || std::abs(fore.knot(rows.end).z - aft.knot(rows.end).z) > deck_break * beam;
}

double BayFairing::ripple(const std::vector<Yz>& column, double x) const {
    double worst = 0;
    for (std::size_t knot = rows_.first; knot <= rows_.end; ++knot) {
        const Yz point = column[3 * knot];
        worst = std::max(worst, norm(side_.at(x, diagonal_of(point)) - point));
    }
    return worst;
}

double BayFairing::lowest_diagonal(Yz edge, double x, double highest) const {
    const double own = diagonal_of(edge);
    if (lower_ == Edge::held || lower_ == Edge::diagonal) {
        return own;
    }
    const double Yz::*kept = lower_ == Edge::across ? &Yz::z : &Yz::y;
    const Interval near{std::max(edge.z, own - edge_reach * beam_),
                        std::min(mix(own, highest, 0.9), own + edge_reach * beam_)};
    return bisect(
        near, [&](double diagonal) { return side_.at(x, diagonal).*kept; }, edge.*kept);
}

void BayFairing::move_stretch(const std::vector<Yz>& points, double x,
                              std::vector<Yz>& moves) const {
    const std::size_t first = 3 * rows_.first;
    const std::size_t last = 3 * rows_.end;
    const Interval old{diagonal_of(points[first]), diagonal_of(points[last])};
    if (!(old.length() > 0)) {
        return;
    }
    const double start = lowest_diagonal(points[first], x, old.high);
    double share = 0;
    for (std::size_t i = first; i <= last; ++i) {
        share = std::clamp((diagonal_of(points[i]) - old.low) / old.length(), share, 1.0);
        moves[i] = side_.at(x, mix(start, old.high, share)) - points[i];
    }
    // What is left of an edge's move, that it may not make, is taken off the side next to it.
    const auto forbidden = [&](Edge edge, Yz move) {
        return Yz{edge == Edge::held || edge == Edge::upward ? move.y : 0,
                  edge == Edge::held || edge == Edge::across ? move.z : 0};
    };
    const double width = std::min(bend_width * beam_, old.length() / 2);
    for (const auto& [edge, at] : {std::pair{lower_, first}, std::pair{upper_, last}}) {
        const Yz excess = forbidden(edge, moves[at]);
        for (std::size_t i = first; i <= last; ++i) {
            const double away = std::abs(diagonal_of(points[i]) - diagonal_of(points[at])) / width;
            moves[i] = moves[i] - std::pow(std::max(0.0, 1 - away), 3) * excess;
        }
    }
}

std::vector<Yz> BayFairing::moves(const std::vector<Yz>& column, double x) const {
    // The moves are found at the thirds of each span, and then turned into those of its poles.
    std::vector<Yz> points{column[0]};
    for (std::size_t row = 0; row < column.size() / 3; ++row) {
        const Span span = span_of(column, row);
        points.insert(points.end(), {span.at(1.0 / 3), span.at(2.0 / 3), span.p[3]});
    }
    std::vector<Yz> moves(column.size());
    const std::size_t edge = 3 * rows_.first;
    move_stretch(points, x, moves);
    follow_edge(points, edge, 3 * moving_.first, moves);
    for (std::size_t i = 0; i < edge && (lower_ == Edge::across || lower_ == Edge::upward); ++i) {
        moves[i].z = points[edge].z + moves[edge].z - points[i].z;
    }
    follow_edge(points, 3 * rows_.end, 3 * moving_.end, moves);
    fit_poles(moves.data(), moves.size() / 3, 1);
    return moves;
}

}  // namespace hullvar::fitting
