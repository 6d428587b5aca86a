// Fits one waterline through its offsets to its own two ends.
#include <algorithm>

#include "hull/fitting/half_breadths.hpp"
#include "hull/run_along.hpp"

namespace hullvar::fitting {
namespace {

/// Adds offsets in the turn of a blunt end, whose last station is already in that turn: its square
/// falls far short of the trend of the stations before it. `line` holds (distance from the end,
/// square), from the end inward. The square is taken to approach that trend exponentially.
std::vector<Vec2> in_turn(std::span<const Vec2> line) {
    if (line.size() < 5) {
        return {};
    }
    const double slope = (line[3].y - line[2].y) / (line[3].x - line[2].x);
    const double bend =
        ((line[4].y - line[3].y) / (line[4].x - line[3].x) - slope) / (line[4].x - line[2].x);
    const auto trend = [&](double d) {
        return line[2].y + (d - line[2].x) * (slope + (d - line[3].x) * std::min(0.0, bend));
    };
    const double share = line[1].y / trend(line[1].x);
    if (!(share > 0 && share < 0.95) || trend(0) < 0.5 * line[2].y) {
        return {};
    }
    const double length = -line[1].x / std::log(1 - share);
    std::vector<Vec2> added;
    for (const double d : {line[1].x + length, line[1].x + 2.5 * length}) {
        if (3.5 * length < line[2].x - line[1].x) {
            added.push_back({d, trend(d) * (1 - std::exp(-d / length))});
        }
    }
    return added;
}

/// Leaves out the station next to an end of a waterline, if it is right at that end. A value that
/// is read off the very tip of a section says less of the hull's roundness than the profile does.
void skip_tip(std::vector<double>& x, std::vector<double>& squares, std::size_t end,
              const OffsetTable& table) {
    const auto at = [&](std::size_t inward) { return end == 0 ? inward : x.size() - 1 - inward; };
    if (x.size() <= 4) {
        return;
    }
    double spacing = HUGE_VAL;
    for (const OffsetTable::Row& row : table.rows) {
        spacing = row.x == x[at(1)] ? spacing : std::min(spacing, std::abs(row.x - x[at(1)]));
    }
    if (std::abs(x[at(1)] - x[at(0)]) < 0.5 * spacing) {
        squares.erase(squares.begin() + at(1));
        x.erase(x.begin() + at(1));
    }
}

}  // namespace

std::vector<Cubic<double>> HalfBreadths::cubics_through(const std::vector<double>& positions,
                                                        const std::vector<double>& squares,
                                                        double greatest) {
    return run_along(positions, squares, std::vector<double>(positions.size() - 1), {0, greatest});
}

HalfBreadths::Cubics HalfBreadths::lofted_waterline(const WaterlineTable& waterlines,
                                                    std::size_t waterline) const {
    const OffsetTable& table = waterlines.table;
    const double level = levels_[waterline];
    const double near = 1e-6 * (table.rows.back().x - table.rows.front().x);
    const auto is_open = [&](std::size_t end) {
        return waterline >= bodies_[end].end->first_open();
    };
    const Interval reach{bodies_[0].end->guide(level), bodies_[1].end->guide(level)};
    Cubics line;
    std::vector<double> squares;
    const auto add = [&](double x, double y) {
        line.positions.push_back(x);
        squares.push_back(variables_.square(y));
    };
    if (!is_open(0)) {
        add(reach.low, 0);
    }
    for (const OffsetTable::Row& row : table.rows) {
        const bool inside = row.x > reach.low + (is_open(0) ? -near : near) &&
                            row.x < reach.high + (is_open(1) ? near : -near);
        const std::optional<double> cell = row.half_breadths[waterline];
        if (inside && (waterline == 0 ? cell.has_value() : cell > 0.0)) {
            add(row.x, *cell);
        }
    }
    if (!is_open(1)) {
        add(reach.high, 0);
    }
    if (squares.size() < 2) {
        const double square = squares.empty() ? 0 : squares[0];
        return {{reach.low, reach.high}, {Cubic<double>::line(square, square)}};
    }
    for (const std::size_t end : {0, 1}) {
        if (!waterlines.waterlines_are_offsets && waterline > 0 && waterline + 1 < levels_.size() &&
            !is_open(end)) {
            skip_tip(line.positions, squares, end, table);
        }
        const double tip = end == 0 ? line.positions.front() : line.positions.back();
        std::vector<Vec2> inward;
        for (std::size_t k = 0; k < squares.size() && !is_open(end) && waterline > 0 &&
                                waterlines.waterlines_are_offsets;
             ++k) {
            const std::size_t i = end == 0 ? k : squares.size() - 1 - k;
            inward.push_back({std::abs(line.positions[i] - tip), squares[i]});
        }
        for (const Vec2 point : in_turn(inward)) {
            const double x = end == 0 ? tip + point.x : tip - point.x;
            const auto at = std::ranges::upper_bound(line.positions, x);
            squares.insert(squares.begin() + (at - line.positions.begin()), point.y);
            line.positions.insert(at, x);
        }
    }
    line.spans = cubics_through(line.positions, squares, greatest_);

    // An open waterline goes on by its trend to the transom, and from there to the guide.
    const auto turn_round = [&line] {
        std::ranges::reverse(line.positions);
        std::ranges::reverse(line.spans);
        std::ranges::for_each(line.spans,
                              [](Cubic<double>& span) { std::ranges::reverse(span.p); });
    };
    for (const std::size_t end : {1, 0}) {
        const EndLine& profile = *bodies_[end].end;
        for (const bool beyond : {false, true}) {
            const double to = beyond ? profile.guide(level) : profile.edge(level);
            const double length = (end == 1 ? 1 : -1) * (to - line.positions.back());
            if (!is_open(end) || length < near) {
                continue;
            }
            const double from = line.spans.back().p[3];
            const double change = line.spans.back().derivative(1) * length /
                                  std::abs(line.positions.back() - line.positions.rbegin()[1]);
            const bool closes = beyond && waterline == profile.first_open();
            const double last = closes ? 0 : std::clamp(from + change, 0.1 * from, greatest_);
            const double start = std::clamp(change, -2 * from, 2 * (greatest_ - from));
            line.positions.push_back(to);
            line.spans.push_back(
                Cubic<double>::hermite(from, start, last, 2 * (last - from) - start));
        }
        turn_round();
    }
    return line;
}

}  // namespace hullvar::fitting
