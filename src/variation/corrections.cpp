// The corrections that fairing makes to a parent's offsets, and that a project file keeps.
#include "variation/corrections.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "variation/offset_errors.hpp"

namespace hullvar::variation {
namespace {

bool is_same_place(const OffsetCorrection& correction, double x, double z) {
    constexpr double tolerance = 1e-6;  // m
    return std::abs(correction.x - x) < tolerance && std::abs(correction.z - z) < tolerance;
}

/// Calls `visit` with each half-breadth at the correction's x and z. The parent may be const.
void visit_half_breadths(auto& parent, const OffsetCorrection& correction, auto visit) {
    if (auto* table = std::get_if<OffsetTable>(&parent.geometry)) {
        for (auto& row : table->rows) {
            for (std::size_t k = 0; k < row.half_breadths.size(); ++k) {
                if (auto& cell = row.half_breadths[k];
                    cell && is_same_place(correction, row.x, table->waterlines[k])) {
                    visit(*cell);
                }
            }
        }
    } else if (auto* offsets = std::get_if<Offsets>(&parent.geometry)) {
        for (auto& station : offsets->stations) {
            for (auto& point : station.points) {
                if (is_same_place(correction, station.x, point.z)) {
                    visit(point.y);
                }
            }
        }
    }
}

/// A gap in a table is left for the user to fill: it has no half-breadth to move.
std::vector<OffsetCorrection> found_corrections(const Parent& parent) {
    const auto* table = std::get_if<OffsetTable>(&parent.geometry);
    std::vector<OffsetCorrection> corrections;
    for (const OffsetError& error : table != nullptr
                                        ? find_offset_errors(*table)
                                        : find_offset_errors(std::get<Offsets>(parent.geometry))) {
        if (error.given > 0) {
            corrections.push_back({error.x, error.z, error.expected});
        }
    }
    return corrections;
}

}  // namespace

double half_breadth_for(const Parent& parent, const OffsetCorrection& correction) {
    double nearest = HUGE_VAL;
    visit_half_breadths(parent, correction, [&](double y) {
        if (std::abs(y - correction.half_breadth) < std::abs(nearest - correction.half_breadth)) {
            nearest = y;
        }
    });
    if (nearest == HUGE_VAL || correction.half_breadth < 0) {
        throw InputError(fmt::format(
            "A fairing step corrects an offset at x = {} m, z = {} m that the parent does not "
            "have, or makes it negative. Remove the step's coefficients, and it is solved again.",
            short_text(correction.x), short_text(correction.z)));
    }
    return nearest;
}

Parent with_corrections(Parent parent, const std::vector<OffsetCorrection>& corrections) {
    for (const OffsetCorrection& correction : corrections) {
        const double given = half_breadth_for(parent, correction);
        visit_half_breadths(parent, correction,
                            [&](double& y) { y = y == given ? correction.half_breadth : y; });
    }
    return parent;
}

std::vector<OffsetCorrection> wanted_corrections(const Parent& parent, const Parent* typed) {
    if (typed == nullptr) {
        return found_corrections(parent);
    }
    std::vector<OffsetCorrection> wanted = found_corrections(*typed);
    for (const OffsetCorrection& further : found_corrections(with_corrections(parent, wanted))) {
        if (std::ranges::none_of(wanted, [&](const OffsetCorrection& known) {
                return is_same_place(known, further.x, further.z);
            })) {
            wanted.push_back(further);
        }
    }
    std::erase_if(wanted, [&](const OffsetCorrection& correction) {
        return std::abs(half_breadth_for(parent, correction) - correction.half_breadth) < 1e-6;
    });
    return wanted;
}

}  // namespace hullvar::variation
