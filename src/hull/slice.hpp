#pragma once

#include <vector>

#include "hull/spans.hpp"

namespace hullvar {

/// The immersed part of a whole section, both sides.
struct WetSection {
    double area = 0;
    Yz moment;  ///< ∫ (y, z) dA

    /// Along the waterline, with s measured to port from the point nearest the origin.
    double breadth = 0;  ///< ∫ ds
    double first = 0;    ///< ∫ s ds
    double second = 0;   ///< ∫ s² ds
    Interval reach;      ///< Of s.
};

/// A half section made ready for many waterlines. It keeps running sums of Green's integrals, so a
/// waterline costs only the spans that it crosses.
class Slice {
public:
    explicit Slice(std::vector<Yz> column);

    /// What lies below the line dot(up, p) = level; `up` has unit length.
    WetSection immersed(Yz up, double level) const;
    /// The same for this section made wider and taller by the factors `scale`.
    WetSection immersed(Yz up, double level, Yz scale) const;

    const std::vector<Yz>& column() const { return column_; }

    /// A place where the port side passes through a waterline.
    struct Crossing {
        std::size_t row;
        double t;
        bool emerges;  ///< Going from keel to deck, the section leaves the water here.
    };

    /// Calls `visit` for each crossing in order, and says whether the section ends under water.
    template <class Visit>
    bool for_each_crossing(Yz up, double level, Visit visit) const;

private:
    /// Area and moments of the fan that a curve sweeps about the origin.
    struct Fan {
        double area = 0;
        Yz moment;
    };

    /// The box round a run of spans.
    struct Block {
        Yz centre;
        Yz half;
    };
    static constexpr std::size_t block_rows = 8;

    static Fan swept(const Span& span, double until);
    WetSection port_side(Yz up, double level) const;

    std::vector<Yz> column_;
    std::vector<Fan> before_;  ///< The sum over the spans before each row, and over all.
    std::vector<Block> blocks_;
    double margin_ = 0;  ///< A point this near the waterline is dry, whatever rounding says.
};

template <class Visit>
bool Slice::for_each_crossing(Yz up, double level, Visit visit) const {
    level -= margin_;
    const auto height = [&](std::size_t i) { return dot(up, column_[i]) - level; };
    const Yz spread{std::abs(up.y), std::abs(up.z)};
    const std::size_t rows = before_.size() - 1;
    for (std::size_t b = 0; b < blocks_.size(); ++b) {
        if (std::abs(dot(up, blocks_[b].centre) - level) > dot(spread, blocks_[b].half)) {
            continue;
        }
        const std::size_t end = std::min(rows, (b + 1) * block_rows);
        double start = height(3 * b * block_rows);
        for (std::size_t row = b * block_rows; row < end; ++row) {
            const Cubic<double> h{
                {start, height(3 * row + 1), height(3 * row + 2), height(3 * row + 3)}};
            bool wet = start < 0;
            start = h.p[3];
            if (wet != (h.p[1] < 0) || wet != (h.p[2] < 0) || wet != (h.p[3] < 0)) {
                for (const double t : crossings(h)) {
                    visit(Crossing{row, t, wet});
                    wet = !wet;
                }
            }
        }
    }
    return height(3 * rows) < 0;
}

}  // namespace hullvar
