#include "hullvar/io/refit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "geometry/mesh_distance.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar {
namespace {

struct FarthestPoint {
    double distance = 0;
    Vec3 at;
};

/// Measured both ways, since one way alone misses what was added, or what was cut off.
FarthestPoint farthest_between(const Mesh& one, const Mesh& other) {
    FarthestPoint farthest;
    for (const auto& [from, to] : {std::pair{&one, &other}, std::pair{&other, &one}}) {
        const std::vector<double> distances =
            geometry::MeshDistance(*to).signed_distances(from->vertices);
        for (std::size_t i = 0; i < distances.size(); ++i) {
            if (std::abs(distances[i]) > farthest.distance) {
                farthest = {std::abs(distances[i]), from->vertices[i]};
            }
        }
    }
    return farthest;
}

std::string refit_change(const Ship& before, const Ship& after) {
    const Hydrostatics old_row = hydrostatics(before);
    const Hydrostatics new_row = hydrostatics(after);
    // Each mesh may stray this far from its surface, so a finer figure would mean nothing.
    const double tolerance = 1e-4 * after.beam();
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(4 * tolerance))));
    const FarthestPoint farthest =
        farthest_between(before.shape->mesh(tolerance), after.shape->mesh(tolerance));
    const std::string moved =
        farthest.distance <= 2 * tolerance
            ? fmt::format("The surface moved by less than {:.1g} m.", 4 * tolerance)
            : fmt::format("The surface moved by up to {} m, at x = {} m, z = {} m.",
                          fixed_text(farthest.distance, decimals), short_text(farthest.at.x, 1),
                          short_text(farthest.at.z, 1));
    return fmt::format(
        "Refitted, the volume goes from {} to {} m³ ({} %), and the LCB from {} to {} m from the "
        "AP. {}",
        fixed_text(old_row.volume, 2), fixed_text(new_row.volume, 2),
        fixed_text(100 * (new_row.volume / old_row.volume - 1), 3), fixed_text(old_row.lcb, 3),
        fixed_text(new_row.lcb, 3), moved);
}

}  // namespace

bool has_earlier_fit(const Parent& parent) {
    return parent.fit < latest_fit && !std::holds_alternative<Mesh>(parent.geometry);
}

bool can_refit(const Design& design) {
    return has_earlier_fit(design.parent) ||
           std::ranges::any_of(design.steps,
                               [](const Step& step) { return step.version < latest_step_version; });
}

Step with_latest_version(Step step) {
    if (step.version < latest_step_version) {
        step.version = latest_step_version;
        step.coefficients.clear();
        step.corrections.clear();
    }
    return step;
}

Refitted refit(const Opened& hull) {
    Opened next{hull.project};
    Design& design = next.project.design;
    design.parent.fit = latest_fit;
    next.parent = next.design = make_ship(design.parent, next.notes);
    for (std::size_t i = 0; i < design.steps.size(); ++i) {
        Step& step = design.steps[i];
        try {
            const Outcome outcome = Variation(next.design).solve(with_latest_version(step));
            step = outcome.step;
            next.design = outcome.ship;
            next.notes.add(outcome.notes);
        } catch (const Error& error) {
            throw NoSolution(fmt::format(
                "Step {}: this {} step cannot be solved on the refitted hull. {} Change the step "
                "or switch it off, and then refit.",
                i + 1, method_info(step.method).label, error.what()));
        }
    }
    std::string change = refit_change(hull.design, next.design);
    return {std::move(next), std::move(change)};
}

}  // namespace hullvar
