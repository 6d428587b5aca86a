#include "io/project/design_figures.hpp"

#include <fmt/format.h>

#include <cmath>

#include "hullvar/core/text.hpp"

namespace hullvar::io {
namespace {

/// A share of the volume, and of Lpp: far above rounding, which differs between compilers.
constexpr double figure_tolerance = 1e-6;

/// Saved projects hold this text, so its form must never change.
std::string unsolved_requests(const std::vector<Step>& steps) {
    std::vector<std::string> requests;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Step& step = steps[i];
        if (!step.enabled) {
            requests.push_back(fmt::format("{} off", i + 1));
        } else if (step.coefficients.empty()) {
            std::string& request =
                requests.emplace_back(fmt::format("{} {}", i + 1, method_info(step.method).key));
            for (const TargetField& field : target_fields()) {
                if (const std::optional<double>& value = step.targets.*field.value) {
                    request += fmt::format(" {}={}", field.key, fixed_text(*value, 9));
                }
            }
        }
    }
    return fmt::format("{}", fmt::join(requests, "; "));
}

}  // namespace

DesignFigures design_figures(const Ship& ship, const std::vector<Step>& steps) {
    const Immersion body = ship.shape->immersion(ship.design_waterline());
    return {body.volume, body.volume > 0 ? body.volume_moment.x / body.volume : 0,
            unsolved_requests(steps)};
}

void check_design_figures(const DesignFigures& saved, const Ship& ship,
                          const std::vector<Step>& steps, Notes& notes) {
    const DesignFigures found = design_figures(ship, steps);
    if (found.unsolved != saved.unsolved ||
        (std::abs(found.volume - saved.volume) <= figure_tolerance * found.volume &&
         std::abs(found.lcb - saved.lcb) <= figure_tolerance * ship.lpp())) {
        return;
    }
    notes.warn(fmt::format(
        "The design was saved with a volume of {:.8g} m³ and its LCB {:.8g} m from the AP, but "
        "opens with {:.8g} m³ and {:.8g} m. Either the file was edited, or this HullVar does not "
        "build the hull that was saved. Check the design before you save it again.",
        saved.volume, saved.lcb, found.volume, found.lcb));
}

}  // namespace hullvar::io
