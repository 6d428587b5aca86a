#include "hullvar/hull/ship.hpp"

#include <fmt/format.h>

#include <cmath>

#include "hull/fitting/fit.hpp"
#include "hull/mesh/mend.hpp"
#include "hull/origin.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar {
namespace {

void require_positive(double value, const char* name, const char* option) {
    if (!std::isfinite(value) || value <= 0) {
        throw InputError(fmt::format("{} must be a positive number, not {}. Give it with {}.", name,
                                     value, option));
    }
}

ShapePtr shape_of(const Parent& parent, Notes& notes) {
    if (const auto* mesh = std::get_if<Mesh>(&parent.geometry)) {
        return meshing::mesh_shape(*mesh, parent.particulars.draft, notes);
    }
    return fitting::fitted_shape(parent, notes);
}

/// Catches a wrong unit, origin or draft, each of which would give plausible wrong coefficients.
void check_fit(const Ship& ship, Notes& notes) {
    const Box box = ship.shape->bounds();
    const std::string draft = short_text(ship.draft());
    if (ship.draft() <= box.z.low) {
        throw InputError(fmt::format(
            "The draft of {} m is below the keel, which is at {} m. Check --draft and --baseline.",
            draft, short_text(box.z.low)));
    }
    if (ship.draft() > box.z.high * (1 + 1e-7)) {
        notes.warn(fmt::format("The draft of {} m is above the top of the hull, at {} m.", draft,
                               short_text(box.z.high)));
    }
    const double lpp = ship.lpp();
    if (std::abs(box.x.low) > 0.25 * lpp || std::abs(box.x.high - lpp) > 0.25 * lpp) {
        notes.warn(fmt::format(
            "The hull lies from x = {} to {} m, but its perpendiculars are at 0 and {} m. Check "
            "--lpp, --units and --ap.",
            short_text(box.x.low), short_text(box.x.high), short_text(lpp)));
    }
}

}  // namespace

Ship make_ship(const Parent& parent, Notes& notes) {
    require_positive(parent.particulars.lpp, "Lpp", "--lpp");
    require_positive(parent.particulars.draft, "The draft", "--draft");
    require_positive(parent.particulars.density, "The density", "--density");
    if (parent.particulars.density > 20) {
        throw InputError(
            fmt::format("A density of {:g} t/m³ is more than any liquid's. Give it in t/m³, not "
                        "kg/m³: sea water is 1.025.",
                        parent.particulars.density));
    }
    Ship ship{parent.particulars, shape_of(parent, notes)};
    check_fit(ship, notes);
    if (!std::holds_alternative<Mesh>(parent.geometry)) {
        ship.origin =
            std::make_shared<Origin>(Origin{std::make_shared<Parent>(parent), ship.shape});
    }
    return ship;
}

}  // namespace hullvar
