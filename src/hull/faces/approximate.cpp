// Turns a surface given by a formula into a bicubic spline.
//
// The spline interpolates the formula at its knots. Spans are halved until the error along the
// normal is within the tolerance, so knots gather only where the hull turns tightly. The B-spline
// poles are then held between the centreplane and the flat of side, which keeps the whole surface
// there (Piegl and Tiller, The NURBS Book, on the convex hull property).
#include "hull/faces/approximate.hpp"

#include <oneapi/tbb/parallel_for.h>

namespace hullvar {
namespace {

constexpr int most_rounds = 7;
/// Offsets that need more spans than this, in either direction, are noise.
constexpr std::size_t most_spans = 220;

using Points = std::vector<Vec3>;

/// The cubic splines on one list of knots. A *piece* runs from one break to the next.
class SplineSpace {
public:
    explicit SplineSpace(const std::vector<Knot>& knots) : knots_(knots), sites_{knots[0].at} {
        for (std::size_t first = 0, last = 1; last < knots.size(); ++last) {
            if (!knots[last].breaks) {
                continue;
            }
            pieces_.push_back({first, last - first, sites_.size() - 1});
            sites_.push_back(mix(knots[first].at, knots[first + 1].at, 1.0 / 3));
            for (std::size_t i = first + 1; i < last; ++i) {
                sites_.push_back(knots[i].at);
            }
            sites_.push_back(mix(knots[last - 1].at, knots[last].at, 2.0 / 3));
            sites_.push_back(knots[last].at);
            first = last;
        }
    }

    /// Where a spline is given its values: one for each B-spline pole.
    const std::vector<double>& sites() const { return sites_; }

    /// The B-spline poles of the spline that has these values at the sites.
    Points poles(const Points& values) const {
        Points result = values;
        for (const Piece& piece : pieces_) {
            const Vec3* given = &values[piece.site];
            Vec3* pole = &result[piece.site];
            const std::size_t n = piece.spans;
            if (n == 1) {
                std::ranges::copy(Curve::through(given[0], given[1], given[2], given[3]).p, pole);
                continue;
            }
            const auto value = [&](std::size_t i) { return given[i == 0 ? 0 : i + 1 + i / n]; };
            const Points slope = slopes(piece, value, given[1], given[n + 1]);
            pole[1] = value(0) + (step(piece, 0) / 3) * slope[0];
            pole[n + 1] = value(n) - (step(piece, n - 1) / 3) * slope[n];
            for (std::size_t i = 1; i < n; ++i) {
                // The two inner Bézier points of a span lie on the line between two poles.
                const double h = step(piece, i);
                const Vec3 near = value(i) + (h / 3) * slope[i];
                const Vec3 far = value(i + 1) - (h / 3) * slope[i + 1];
                pole[i + 1] = mix(near, far, -step(piece, i - 1) / h);
            }
        }
        return result;
    }

    /// The Bézier points of the spline that has these B-spline poles.
    Points bezier_points(const Points& poles) const {
        Points points{poles[0]};
        points.reserve(3 * knots_.size());
        for (const Piece& piece : pieces_) {
            const Vec3* pole = &poles[piece.site];
            for (std::size_t i = 0; i < piece.spans; ++i) {
                const double before = i > 0 ? step(piece, i - 1) : 0;
                const double h = step(piece, i);
                const double after = i + 1 < piece.spans ? step(piece, i + 1) : 0;
                const double all = before + h + after;
                const Vec3 near = mix(pole[i + 1], pole[i + 2], before / all);
                if (i > 0) {
                    points.push_back(mix(points.back(), near, before / (before + h)));
                }
                points.push_back(near);
                points.push_back(mix(pole[i + 2], pole[i + 1], after / all));
            }
            points.push_back(pole[piece.spans + 2]);
        }
        return points;
    }

    /// How far along a span its error is judged: away from every site.
    double check_fraction(std::size_t span) const {
        return knots_[span].breaks == knots_[span + 1].breaks ? 0.5
               : knots_[span].breaks                          ? 0.7
                                                              : 0.3;
    }

private:
    struct Piece {
        std::size_t knot;  ///< Its first.
        std::size_t spans;
        std::size_t site;
    };

    double step(const Piece& piece, std::size_t span) const {
        return knots_[piece.knot + span + 1].at - knots_[piece.knot + span].at;
    }

    /// By the tridiagonal algorithm. The spline also passes through `early`, a third of the way
    /// along its first span, and through `late`, as far from its end.
    template <class Value>
    Points slopes(const Piece& piece, Value value, Vec3 early, Vec3 late) const {
        const std::size_t n = piece.spans;
        const auto secant = [&](std::size_t i) {
            return (1 / step(piece, i)) * (value(i + 1) - value(i));
        };
        std::vector<double> upper(n + 1, -0.5);
        Points slope(n + 1);
        slope[0] = (6.75 / step(piece, 0)) * (early - value(0)) - 1.75 * secant(0);
        for (std::size_t i = 1; i < n; ++i) {
            const double before = step(piece, i - 1);
            const double after = step(piece, i);
            const double pivot = 2 * (before + after) - after * upper[i - 1];
            const Vec3 right = 3.0 * (after * secant(i - 1) + before * secant(i));
            upper[i] = before / pivot;
            slope[i] = (1 / pivot) * (right - after * slope[i - 1]);
        }
        const Vec3 last = (6.75 / step(piece, n - 1)) * (value(n) - late) - 1.75 * secant(n - 1);
        slope[n] = (1 / (1 + 0.5 * upper[n - 1])) * (last + 0.5 * slope[n - 1]);
        for (std::size_t i = n; i-- > 0;) {
            slope[i] = slope[i] - upper[i] * slope[i + 1];
        }
        return slope;
    }

    std::vector<Knot> knots_;
    std::vector<double> sites_;
    std::vector<Piece> pieces_;
};

/// Rows of points become columns, each row having first been changed by `change`.
template <class Change>
std::vector<Points> turned(const std::vector<Points>& lines, Change change) {
    std::vector<Points> result;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Points line = change(lines[i]);
        result.resize(line.size(), Points(i == 0 ? lines.size() : 0));
        for (std::size_t k = 0; k < line.size(); ++k) {
            result[k][i] = line[k];
        }
    }
    return result;
}

/// The half-breadth of the flat of side; infinite if the samples show none.
double flat_of_side(const std::vector<Points>& samples, double greatest) {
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

FaceGrid interpolated(const RowFormula& formula, const Approximation& wanted) {
    const SplineSpace along(wanted.u);
    const SplineSpace around(wanted.v);
    std::vector<Points> rows(around.sites().size());
    tbb::parallel_for(std::size_t{0}, rows.size(), [&](std::size_t i) {
        const auto row = formula(around.sites()[i]);
        std::ranges::transform(along.sites(), std::back_inserter(rows[i]), row);
    });
    double greatest = 0;
    for (const Points& row : rows) {
        greatest = std::max(greatest, std::ranges::max(row, {}, &Vec3::y).y);
    }
    const double side = flat_of_side(rows, greatest);

    rows = turned(turned(rows, [&](const Points& row) { return along.poles(row); }),
                  [&](const Points& column) { return around.poles(column); });
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool on_side = around.sites()[i] > wanted.v[1].at && around.sites()[i] < wanted.deck_at;
        for (std::size_t k = 0; k < rows[i].size(); ++k) {
            // The last ripples that a bend sends into a flat are taken out too. Inside its edges
            // the side never touches the centreplane, where it would meet its mirror image.
            double& y = rows[i][k].y;
            const double near = 0.02 * wanted.tolerance;
            const bool inside = on_side && k > 0 && k + 1 < rows[i].size();
            y = y > side - near ? side : y > near ? y : inside ? near : 0;
        }
    }
    FaceGrid grid{wanted.u, wanted.v, {}, locate(wanted.v, wanted.deck_at).first, true};
    for (const Points& column :
         turned(rows, [&](const Points& row) { return along.bezier_points(row); })) {
        const Points points = around.bezier_points(column);
        grid.poles.insert(grid.poles.end(), points.begin(), points.end());
    }
    return grid;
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
    for (const Vec2 mark : wanted.marks) {
        const auto [bay, forward] = locate(grid.u, mark.x);
        const auto [row, upward] = locate(grid.v, mark.y);
        // In a section, a miss looks the wider the more the hull faces fore or aft.
        const Vec3 normal = grid.normal(bay, row, forward, upward);
        const double allowed =
            wanted.mark_tolerance * std::max(0.2, std::sqrt(1.0001 - normal.x * normal.x));
        if (const double error = error_at(grid, mark, formula(mark.y)(mark.x)) / allowed;
            error > 1) {
            // Halve the direction that is more at fault there, or both if they are alike.
            const double lengthwise = by_knot[row][bay] + by_knot[row + 1][bay];
            const double girthwise = by_row[row][bay] + by_row[row][bay + 1];
            if (lengthwise >= 0.6 * girthwise) {
                errors.bays[bay] = std::max(errors.bays[bay], error);
            }
            if (girthwise >= 0.6 * lengthwise) {
                errors.rows[row] = std::max(errors.rows[row], error);
            }
        }
    }
    return errors;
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
    for (int round = 0;; ++round) {
        FaceGrid grid = interpolated(formula, wanted);
        if (round == most_rounds) {
            return grid;
        }
        const Errors errors = errors_of(grid, formula, wanted);
        const bool longer = refine(wanted.u, errors.bays);
        if (!refine(wanted.v, errors.rows) && !longer) {
            return grid;
        }
    }
}

FaceGrid resplined(const FaceGrid& grid, double tolerance) {
    const RowFormula formula = [&grid](double v) {
        return [&grid, row = locate(grid.v, v)](double u) {
            const auto [bay, along] = locate(grid.u, u);
            return grid.track_at(bay, row.first, row.second).at(along);
        };
    };
    return approximate(formula, {grid.u, grid.v, grid.v[grid.deck_row].at, tolerance});
}

}  // namespace hullvar
