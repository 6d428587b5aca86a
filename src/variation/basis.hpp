#pragma once

#include <optional>
#include <vector>

#include "hullvar/hydrostatics/hydrostatics.hpp"
#include "variation/figures.hpp"
#include "variation/half_body.hpp"

namespace hullvar::variation {

/// The basis ship: a parent, and what the methods need to know of it at its design draft.
struct Basis {
    /// A quadrature node of the area curve.
    struct Node {
        double x;
        double weight;  ///< m
        double area;
    };

    explicit Basis(Ship parent);

    /// The same parent, split where a middle body can be inserted without a kink in the Cp curve:
    /// at its largest section. Empty if this one is split there already, or cannot be.
    std::optional<Basis> split_at_top() const;
    /// Whether the Cp curve is level at the split.
    bool is_level_at_split() const;

    double lpp() const { return ship.lpp(); }
    double area(double x) const { return ship.shape->section_area(x, ship.design_waterline()); }
    /// The AP, the ends of the middle body and the FP.
    std::vector<double> breaks() const;

    Ship ship;
    Immersion immersion;
    Proportions proportions;
    Figures figures{};

    double split = 0;      ///< The x that divides the aft body from the fore body.
    Interval middle_body;  ///< Between the perpendiculars; just the split if there is none.
    Halves<HalfBody> body;
    std::vector<Node> nodes;  ///< From AP to FP. No panel of the rule spans a break.
};

}  // namespace hullvar::variation
