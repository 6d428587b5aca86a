#include "io/cad/patch_grid.hpp"

#include "hull/faces/approximate.hpp"

namespace hullvar::io {
namespace {

/// How far a varied hull's exported faces may be from its own, as a fraction of the beam.
constexpr double export_tolerance = 5e-5;

double girth_of(const Curve& span) {
    return norm(span.p[1] - span.p[0]) + norm(span.p[2] - span.p[1]) + norm(span.p[3] - span.p[2]);
}

/// Scales each piece between two breaks so that the speed along `curve_at` does not jump. CAD
/// programs mesh and measure such a face better.
template <class CurveAt>
void even_out(std::vector<Knot>& knots, CurveAt curve_at) {
    const std::vector<Knot> old = knots;
    double scale = 1;
    for (std::size_t i = 0; i + 1 < old.size(); ++i) {
        const double step = old[i + 1].at - old[i].at;
        if (i > 0 && old[i].breaks) {
            const double before =
                norm(curve_at(i - 1).derivative(1)) / (knots[i].at - knots[i - 1].at);
            const double wanted = norm(curve_at(i).derivative(0)) / step / before;
            scale = wanted > 0.02 * scale && wanted < 50 * scale ? wanted : scale;
        }
        knots[i + 1].at = knots[i].at + scale * step;
    }
}

}  // namespace

PatchGrid::PatchGrid(const Surface& surface)
    : FaceGrid(surface.faces().is_lofted
                   ? resplined(surface.faces(), export_tolerance * surface.bounds().y.length())
                   : surface.faces()),
      least_(1e-6 * surface.bounds().x.length()) {
    if (!is_lofted) {
        drop_idle_steps();
        blunt_ends();
        open_steps(*this, least_);
        for (std::size_t station = 0; station <= bays(); ++station) {
            snap(station);
        }
        for (std::size_t bay = 0; bay < bays(); ++bay) {
            snap_inner_columns(bay);
        }
    }
    space_knots();
}

/// A step that changes nothing would make a ring of slivers.
void PatchGrid::drop_idle_steps() {
    for (std::size_t bay = bays(); bay-- > 0;) {
        const auto aft = poles.begin() + 3 * bay * column_size();
        const auto fore = aft + 3 * column_size();
        if (std::equal(aft, aft + column_size(), fore,
                       [&](Vec3 a, Vec3 b) { return norm(a - b) < least_; })) {
            poles.erase(aft + column_size(), fore + column_size());
            u.pop_back();
        }
    }
}

/// One hull of a catamaran ends in a line off the centreplane, where the rows of its two sides do
/// not meet knot to knot. Cut off just short of that, it ends in a narrow flat face instead.
void PatchGrid::blunt_ends() {
    for (const bool fore : {false, true}) {
        const std::size_t bay = fore ? bays() - 1 : 0;
        Interval breadth;
        for (std::size_t k = 0; k < column_size(); ++k) {
            breadth.add(pole(fore ? 3 * bays() : 0, k).y);
        }
        for (std::size_t k = 0;
             k < column_size() && breadth.high > least_ && breadth.length() < least_; ++k) {
            constexpr double cut = 2e-3;
            const Curve part = fore ? track(bay, k).part(0, 1 - cut) : track(bay, k).part(cut, 1);
            for (std::size_t c = 0; c < 4; ++c) {
                pole(3 * bay + c, k) = part.p[c];
            }
        }
    }
}

void PatchGrid::snap(std::size_t station) {
    const std::span column(&pole(3 * station, 0), column_size());
    const bool is_ring = norm(column.front() - column.back()) < least_;
    for (std::size_t row = 0; row <= rows(); ++row) {
        column[3 * row].y = column[3 * row].y < least_ ? 0 : column[3 * row].y;
    }
    for (std::size_t row = 0; row < rows(); ++row) {
        Vec3* const p = &column[3 * row];
        if (std::max({p[0].y, p[1].y, p[2].y, p[3].y}) < least_) {
            p[1].y = p[2].y = 0;
        }
        if (girth(station, row) < least_ && (p[0].y == 0) == (p[3].y == 0)) {
            std::fill_n(p + 1, 3, p[0]);
        }
    }
    if (is_ring) {
        const Vec3 last = column.back();
        for (auto point = column.rbegin(); point != column.rend() && *point == last; ++point) {
            *point = column.front();
        }
    }
}

/// What is a point, or on the centreplane, at both stations and nearly so between them is made so.
void PatchGrid::snap_inner_columns(std::size_t bay) {
    const double near = 10 * least_;
    const std::size_t aft = 3 * bay;
    for (std::size_t k = 0; k < column_size(); ++k) {
        const auto [a, b, c, d] = track(bay, k).p;
        if (a.y == 0 && d.y == 0 && std::max(b.y, c.y) < near) {
            pole(aft + 1, k).y = pole(aft + 2, k).y = 0;
        }
    }
    for (std::size_t row = 0; row < rows(); ++row) {
        if (is_point(bay, row) && is_point(bay + 1, row) &&
            std::max(girth_of(span(aft + 1, row)), girth_of(span(aft + 2, row))) < near) {
            for (const std::size_t along : {aft + 1, aft + 2}) {
                std::fill_n(&pole(along, 3 * row + 1), 3, pole(along, 3 * row));
            }
        }
    }
}

/// A loft keeps the knots that make it smooth. A skin's are spaced by length.
void PatchGrid::space_knots() {
    if (is_lofted) {
        even_out(u, [this](std::size_t bay) { return track(bay, 3 * (deck_row / 2)); });
        even_out(v, [this](std::size_t row) { return span(3 * (bays() / 2), row); });
        return;
    }
    for (std::size_t bay = 0; bay < bays(); ++bay) {
        u[bay + 1] = {u[bay].at + std::max(least_, length(bay))};
    }
}

double PatchGrid::girth(std::size_t station, std::size_t row) const {
    return girth_of(span(3 * station, row));
}

double PatchGrid::length(std::size_t bay) const {
    const Curve middle = track(bay, 3 * (deck_row / 2));
    return middle.p[3].x - middle.p[0].x;
}

}  // namespace hullvar::io
