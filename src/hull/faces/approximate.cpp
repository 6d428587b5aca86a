// Turns a surface given by a formula into a bicubic spline.
//
// The spline interpolates the formula at its knots. Spans are halved until the error along the
// normal is within the tolerance, so knots gather only where the hull turns tightly. The B-spline
// poles are then held between the centreplane and the flat of side, which keeps the whole surface
// there (Piegl and Tiller, The NURBS Book, on the convex hull property), and are moved a little
// to meet the marks.
#include "hull/faces/approximate.hpp"

#include <oneapi/tbb/parallel_for.h>

#include "hull/faces/pole_net.hpp"

namespace hullvar {
namespace {

constexpr int most_rounds = 5;
/// Offsets that need more spans than this, in either direction, are noise.
constexpr std::size_t most_spans = 220;

/// The half-breadth of the flat of side; infinite if the samples show none.
double flat_of_side(const std::vector<SplineSpace::Points>& samples) {
    const double greatest = PoleNet::greatest_half_breadth(samples);
    const auto flat = [&](std::size_t i, std::size_t k) {
        return samples[i][k].y > greatest * (1 - 1e-9) && samples[i][k].z != samples[i - 1][k].z &&
               samples[i - 1][k].y > greatest * (1 - 1e-9);
    };
    for (std::size_t i = 1; i < samples.size(); ++i) {
        for (std::size_t k = 1; k < samples[i].size(); ++k) {
            if (flat(i, k - 1) && flat(i, k)) {
                return greatest;
            }
        }
    }
    return HUGE_VAL;
}

PoleNet interpolated(const RowFormula& formula, const Approximation& wanted) {
    const SplineSpace along(wanted.u);
    const SplineSpace around(wanted.v);
    std::vector<SplineSpace::Points> rows(around.sites().size());
    tbb::parallel_for(std::size_t{0}, rows.size(), [&](std::size_t i) {
        const auto row = formula(around.sites()[i]);
        std::ranges::transform(along.sites(), std::back_inserter(rows[i]), row);
    });
    return {wanted, rows, flat_of_side(rows)};
}

/// How far the grid is from a point that the formula has at (u, v). An error that lies in the
/// surface changes no shape, so it counts for little; but on a break it moves a knuckle or an edge.
double error_at(const FaceGrid& grid, Vec2 at, Vec3 truth) {
    const auto [bay, along] = locate(grid.u, at.x);
    const auto [row, around] = locate(grid.v, at.y);
    const Curve track = grid.track_at(bay, row, around);
    const Vec3 error = truth - track.at(along);
    const Vec3 forward = normalized(track.derivative(along));
    const Vec3 upward = normalized(grid.span_at(bay, row, along).derivative(around));
    const Vec3 normal = normalized(cross(forward, upward));
    const auto on_break = [](const std::vector<Knot>& knots, std::size_t span, double t) {
        return (t == 0 && knots[span].breaks) || (t == 1 && knots[span + 1].breaks);
    };
    const double across = on_break(grid.v, row, around)  ? norm(cross(error, forward))
                          : on_break(grid.u, bay, along) ? norm(cross(error, upward))
                                                         : std::abs(dot(error, normal));
    return std::max(across, 0.02 * norm(error));
}

/// The greatest error in each bay, from the rows' edges, and in each row, from the bays' edges.
/// They are in units of the tolerance.
struct Errors {
    std::vector<double> bays;
    std::vector<double> rows;
};

Errors errors_of(const FaceGrid& grid, const RowFormula& formula, const Approximation& wanted) {
    const SplineSpace along(grid.u);
    const SplineSpace around(grid.v);
    std::vector<std::vector<double>> by_knot(grid.v.size(), std::vector<double>(grid.bays()));
    std::vector<std::vector<double>> by_row(grid.rows(), std::vector<double>(grid.u.size()));
    tbb::parallel_for(std::size_t{0}, grid.v.size(), [&](std::size_t k) {
        const auto edge = formula(grid.v[k].at);
        for (std::size_t i = 0; i < grid.bays(); ++i) {
            const double u = mix(grid.u[i].at, grid.u[i + 1].at, along.check_fraction(i));
            by_knot[k][i] = error_at(grid, {u, grid.v[k].at}, edge(u)) / wanted.tolerance;
        }
        if (k < grid.rows()) {
            const double v = mix(grid.v[k].at, grid.v[k + 1].at, around.check_fraction(k));
            const auto middle = formula(v);
            for (std::size_t i = 0; i < grid.u.size(); ++i) {
                const double u = grid.u[i].at;
                by_row[k][i] = error_at(grid, {u, v}, middle(u)) / wanted.tolerance;
            }
        }
    });
    Errors errors{std::vector<double>(grid.bays()), {}};
    for (const std::vector<double>& edge : by_knot) {
        std::ranges::transform(edge, errors.bays, errors.bays.begin(), std::ranges::max);
    }
    for (const std::vector<double>& row : by_row) {
        errors.rows.push_back(std::ranges::max(row));
    }
    return errors;
}

/// Adds the errors at the marks: to the direction that is coarser there, or to both.
void add_misses(Errors& errors, const FaceGrid& grid, const Approximation& wanted) {
    for (const SurfaceMark& mark : wanted.marks) {
        const auto [bay, along] = locate(grid.u, mark.at.x);
        const auto [row, around] = locate(grid.v, mark.at.y);
        // In a section, a miss looks the wider the more the hull faces fore or aft.
        const auto [normal, distance, at] = miss_of(grid, mark);
        const double allowed =
            wanted.mark_tolerance * std::max(0.2, std::sqrt(1.0001 - normal.x * normal.x));
        if (const double miss = std::abs(distance) / allowed; miss > 1) {
            const Curve track = grid.track_at(bay, row, around);
            const Curve span = grid.span_at(bay, row, along);
            const double length = norm(track.p[3] - track.p[0]);
            const double girth = norm(span.p[3] - span.p[0]);
            errors.bays[bay] = std::max(errors.bays[bay], length > 0.7 * girth ? miss : 0);
            errors.rows[row] = std::max(errors.rows[row], 30 * girth > length ? miss : 0);
        }
    }
}

/// Halves the spans whose error is too large. Returns whether there were any.
bool refine(std::vector<Knot>& knots, const std::vector<double>& errors) {
    std::vector<double> worst = errors;
    std::ranges::sort(worst, std::greater());
    const std::size_t room = most_spans - std::min(most_spans, errors.size());
    // A large error spills into the spans near it, which may be right once it is mended.
    const double limit = std::max({1.0, worst[0] / 30, room < worst.size() ? worst[room] : 0});
    std::vector<Knot> finer{knots[0]};
    for (std::size_t i = 0; i < errors.size(); ++i) {
        if (errors[i] > limit) {
            finer.push_back({(knots[i].at + knots[i + 1].at) / 2, false});
        }
        finer.push_back(knots[i + 1]);
    }
    std::swap(knots, finer);
    return knots.size() > finer.size();
}

}  // namespace

FaceGrid approximate(const RowFormula& formula, Approximation wanted) {
    const auto refined = [&wanted](Errors errors) {
        // The bottom and the deck stay one span each.
        errors.rows.front() = errors.rows.back() = 0;
        const bool longer = refine(wanted.u, errors.bays);
        return refine(wanted.v, errors.rows) || longer;
    };
    PoleNet net = interpolated(formula, wanted);
    for (int round = 0; round < most_rounds && refined(errors_of(net.grid(), formula, wanted));
         ++round) {
        net = interpolated(formula, wanted);
    }
    if (wanted.marks.empty()) {
        return net.grid();
    }
    for (int round = 0;; ++round) {
        net.meet(wanted.marks, wanted.mark_tolerance);
        const FaceGrid grid = net.grid();
        Errors errors{std::vector<double>(grid.bays()), std::vector<double>(grid.rows())};
        add_misses(errors, grid, wanted);
        if (round == most_rounds || !refined(errors)) {
            break;
        }
        net = interpolated(formula, wanted);
    }
    net.meet_by_height(wanted.marks, 1.6 * wanted.mark_tolerance);
    return net.grid();
}

FaceGrid resplined(const FaceGrid& grid, double tolerance) {
    const RowFormula formula = [&grid](double v) {
        return [&grid, row = locate(grid.v, v)](double u) {
            const auto [bay, along] = locate(grid.u, u);
            return grid.track_at(bay, row.first, row.second).at(along);
        };
    };
    const double deck = grid.v[grid.deck_row].at;
    const double bilge =
        std::ranges::find(grid.v.begin() + 1, grid.v.end(), true, &Knot::breaks)->at;
    std::vector<Knot> v{grid.v.front()};
    std::ranges::copy_if(grid.v, std::back_inserter(v),
                         [&](Knot knot) { return knot.at >= bilge && knot.at <= deck; });
    v.push_back(grid.v.back());
    return approximate(formula, {grid.u, v, deck, tolerance});
}

}  // namespace hullvar
