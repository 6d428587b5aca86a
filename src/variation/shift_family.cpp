#include "variation/shift_family.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "hullvar/core/error.hpp"

namespace hullvar::variation {
namespace {

double shift_at(const LengthMap& map, double x) {
    return map.position(x) - x + (x > map.insert_at ? map.insert_length : 0);
}

double shift_slope(const LengthMap& map, double x, double step) {
    return (map.position(x + step) - map.position(x - step)) / (2 * step) - 1;
}

}  // namespace

void ShiftFamily::prepare() {
    std::vector<LengthMap> units;
    for (std::size_t i = 0; i < size_; ++i) {
        Coefficients unit(size_);
        unit[i] = 1;
        units.push_back(map(unit));
    }
    const std::vector<double>& breaks = units.front().breaks;
    divided_ = basis_.ship.shape->divided(breaks);

    volume_.resize(size_);
    moment_.resize(size_);
    moment_pairs_.resize(size_ * size_);
    std::vector<double> shift(size_);
    std::vector<double> growth(size_);
    // A slice of the hull at x, whose volume is `volume` + Σ cᵢ growthᵢ.
    const auto add_slice = [&](double x, double volume) {
        for (std::size_t i = 0; i < size_; ++i) {
            volume_[i] += growth[i];
            moment_[i] += x * growth[i] + volume * shift[i];
            for (std::size_t j = 0; j < size_; ++j) {
                moment_pairs_[i * size_ + j] += shift[i] * growth[j];
            }
        }
    };
    const double step = 1e-6 * basis_.lpp();
    for (const Basis::Node& node : basis_.nodes) {
        for (std::size_t i = 0; i < size_; ++i) {
            shift[i] = shift_at(units[i], node.x);
            growth[i] = node.area * node.weight * shift_slope(units[i], node.x, step);
        }
        add_slice(node.x, node.area * node.weight);
        probes_.push_back(node.x);
    }
    const double inserted_area = basis_.area(basis_.split);
    for (std::size_t i = 0; i < size_; ++i) {
        shift[i] = shift_at(units[i], basis_.split) + units[i].insert_length / 2;
        growth[i] = inserted_area * units[i].insert_length;
    }
    add_slice(basis_.split, 0);

    // A slope is often steepest right at a break, where no node lies.
    for (const double x : breaks) {
        probes_.insert(probes_.end(), {x - step, x + step});
    }
    for (const double x : probes_) {
        for (const LengthMap& unit : units) {
            slopes_.push_back(shift_slope(unit, x, step));
        }
    }
}

Coefficients ShiftFamily::balance(const Goal& goal, Coefficients coefficients) const {
    Coefficients& c = coefficients;
    const double volume = goal.volume_ratio(basis_) * basis_.immersion.volume;
    const double volume_wanted = volume - basis_.immersion.volume -
                                 std::inner_product(c.begin(), c.end(), volume_.begin(), 0.0);
    const double squares = volume_[0] * volume_[0] + volume_[1] * volume_[1];
    c[0] = volume_wanted * volume_[0] / squares;
    c[1] = volume_wanted * volume_[1] / squares;

    // Along the line c + t·along the volume stays, and the moment is a quadratic in t.
    const std::array<double, 2> along{volume_[1], -volume_[0]};
    const auto direction = [&](std::size_t i) { return i < 2 ? along[i] : 0; };
    double wanted =
        volume * *goal.figures[lcb_figure] * basis_.lpp() - basis_.immersion.volume_moment.x;
    double linear = 0;
    double square = 0;
    for (std::size_t i = 0; i < size_; ++i) {
        wanted -= moment_[i] * c[i];
        linear += moment_[i] * direction(i);
        for (std::size_t j = 0; j < size_; ++j) {
            const double pair = moment_pairs_[i * size_ + j];
            wanted -= pair * c[i] * c[j];
            linear += pair * (c[i] * direction(j) + direction(i) * c[j]);
            square += pair * direction(i) * direction(j);
        }
    }
    const double root = std::sqrt(std::max(0.0, linear * linear + 4 * square * wanted));
    const double t = 2 * wanted / (linear + std::copysign(root, linear));
    c[0] += t * along[0];
    c[1] += t * along[1];
    return coefficients;
}

Strain ShiftFamily::strain(const Coefficients& coefficients) const {
    Strain strain;
    const double* slopes = slopes_.data();
    for (const double x : probes_) {
        strain.add(-std::inner_product(coefficients.begin(), coefficients.end(), slopes, 0.0),
                   x < basis_.split ? aft_crossing : fore_crossing);
        slopes += size_;
    }
    return strain;
}

Strain ShiftFamily::end_strain(const Coefficients& coefficients, const Coefficients& even) const {
    Strain strain;
    const double* slopes = slopes_.data();
    for (const double x : probes_) {
        if (!basis_.middle_body.contains(x)) {
            const double all =
                -std::inner_product(coefficients.begin(), coefficients.end(), slopes, 0.0);
            const double part = -std::inner_product(even.begin(), even.end(), slopes, 0.0);
            strain.add(std::max(part, all >= 1 || part >= 1 ? all : (all - part) / (1 - part)),
                       x < basis_.split ? aft_crossing : fore_crossing);
        }
        slopes += size_;
    }
    return strain;
}

ShapePtr ShiftFamily::shape(const Coefficients& coefficients) const {
    LengthMap moved = map(coefficients);
    moved.insert_length = std::max(0.0, moved.insert_length);  // It may be rounded below zero.
    return divided_->stretched(moved);
}

std::function<double(double)> ShiftFamily::shift(const Coefficients& coefficients) const {
    return shift_of(map(coefficients));
}

Strain EndShiftFamily::strain(const Coefficients& coefficients) const {
    const Halves<EndShift> shift = ends(coefficients);
    if (easing_.empty()) {
        return strain_of(basis().body, shift);
    }
    Strain strain = end_strain(coefficients, without_bulge(coefficients));
    strain.forbid(-middle_body_left(basis().body, shift), middle_body_gone);
    return strain;
}

LengthMap EndShiftFamily::map(const Coefficients& coefficients) const {
    const Halves<EndShift> shift = ends(coefficients);
    // Where the halves meet with no middle body, each one's δx has the slope bulge − δLp.
    return easing_.eased(shift_ends(basis(), shift),
                         (shift.fore.bulge - shift.fore.dlp) - (shift.aft.bulge - shift.aft.dlp));
}

std::function<double(double)> shift_of(LengthMap map) {
    return [moved = std::move(map)](double x) { return shift_at(moved, x); };
}

void require_ends(const Basis& basis) {
    constexpr double longest = 0.99;
    const bool aft = basis.body.aft.lp > longest;
    if (aft || basis.body.fore.lp > longest) {
        throw NoSolution(fmt::format(
            "The parallel middle body runs right to the {} perpendicular, so moving sections "
            "cannot set both fullness and LCB. Only the main dimensions can change this way.",
            aft ? "aft" : "forward"));
    }
}

LengthMap shift_ends(const Basis& basis, const Halves<EndShift>& shift) {
    const double lpp = basis.lpp();
    const double split = basis.split;
    const Interval before = basis.middle_body;
    const Interval after{before.low - shift.aft.dlp * split,
                         before.high + shift.fore.dlp * (lpp - split)};
    const double inserted = before.length() > 0 ? 0 : after.high - after.low;
    const Halves<double> lp{basis.body.aft.lp, basis.body.fore.lp};
    const auto position = [=](double x) {
        if (x <= 0 || x >= lpp) {
            return x <= 0 ? x : x - inserted;
        }
        if (x <= before.low) {
            return x - split * shift.aft.at(1 - x / split, lp.aft);
        }
        if (x >= before.high) {
            const double length = lpp - split;
            return x + length * shift.fore.at((x - split) / length, lp.fore) - inserted;
        }
        return mix(after.low, after.high, (x - before.low) / before.length());
    };
    return {position, basis.breaks(), inserted, split};
}

}  // namespace hullvar::variation
