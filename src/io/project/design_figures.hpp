#pragma once

#include <string>

#include "hullvar/variation/variation.hpp"

namespace hullvar::io {

/// What a project records of its design, so that opening can tell whether it built the same hull.
struct DesignFigures {
    double volume = 0;
    double lcb = 0;
    /// What is asked of the steps that hold no solution, as one line of text. If that reads
    /// otherwise on opening, the user has edited a step to get another hull.
    std::string unsolved;
};

/// `ship` is what `steps` made.
DesignFigures design_figures(const Ship& ship, const std::vector<Step>& steps);

/// Warns if `ship` should have the `saved` figures, and does not.
void check_design_figures(const DesignFigures& saved, const Ship& ship,
                          const std::vector<Step>& steps, Notes& notes);

}  // namespace hullvar::io
