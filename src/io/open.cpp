#include "io/open.hpp"

#include <fmt/format.h>

#include <cmath>

#include "hullvar/io/refit.hpp"
#include "io/limits.hpp"
#include "io/placing.hpp"
#include "io/profiles.hpp"

namespace hullvar {
namespace io {
namespace {

bool moves_points(const ReadOptions& options) {
    return options.units.value_or(Unit::m) != Unit::m || options.scale.value_or(1) != 1 ||
           options.flip_x || options.ap.value_or(0) != 0 || options.baseline.value_or(0) != 0;
}

/// A project that has no steps takes every option, as any other file does.
Reading parent_reading(Parent parent) {
    const Particulars& particulars = parent.particulars;
    return {.geometry = std::move(parent.geometry),
            .lines = std::move(parent.lines),
            .name = particulars.name,
            .unit = Unit::m,
            .lpp = Length{particulars.lpp},
            .draft = Length{particulars.draft},
            .density = particulars.density,
            .ap = 0,
            .baseline = 0};
}

/// Puts the profiles of the options in place of a project's own. False if there are none.
bool take_given_profiles(Parent& parent, const ReadOptions& options) {
    if (options.stem_profile.empty() && options.stern_profile.empty()) {
        return false;
    }
    if (has_earlier_fit(parent) && !options.refit) {
        throw InputError(
            "The fit that this project keeps takes no stem or stern profile. Add --refit.");
    }
    take_profile_options(parent, options);
    return true;
}

/// Builds a project as it was saved, and then refits it if the options ask for that. `saved` is
/// what its design should measure, if that is known.
void build_project(Opened& hull, const std::optional<DesignFigures>& saved,
                   const ReadOptions& options) {
    Design& design = hull.project.design;
    Notes as_saved;
    hull.parent = make_ship(design.parent, as_saved);
    hull.design = apply_steps(hull.parent, design.steps, as_saved);
    if (saved) {
        check_design_figures(*saved, hull.design, design.steps, hull.notes);
    }
    const bool has_new_profiles = take_given_profiles(design.parent, options);
    if (has_new_profiles || (options.refit && can_refit(design))) {
        Refitted refitted = refit(hull);
        hull.notes.add(refitted.hull.notes);
        hull.notes.assume(refitted.change);
        refitted.hull.notes = std::move(hull.notes);
        hull = std::move(refitted.hull);
        return;
    }
    hull.notes.add(as_saved);
    if (options.refit) {
        hull.notes.assume("The project has today's fit and formulas, so --refit changes nothing.");
    } else if (has_earlier_fit(design.parent)) {
        hull.notes.assume(
            "The project keeps the surface that an earlier HullVar fitted. Use --refit for "
            "today's, which has truer ends.");
    }
}

}  // namespace

void check_options(const ReadOptions& options) {
    const auto check = [](const char* name, std::optional<double> value, double least) {
        if (value && !(*value >= least && *value < limits::coordinate)) {
            throw InputError(fmt::format("{} cannot be {}.", name, *value));
        }
    };
    check("--lpp", options.lpp, 1 / limits::coordinate);
    check("--draft", options.draft, 1 / limits::coordinate);
    check("--density", options.density, 1 / limits::coordinate);
    check("--scale", options.scale, 1 / limits::coordinate);
    check("--beam", options.beam, 1 / limits::coordinate);
    check("--stations", options.stations, 1);
    check("--ap", options.ap, -limits::coordinate);
    check("--baseline", options.baseline, -limits::coordinate);
    if (options.stations && options.distances) {
        throw InputError("Give either --stations or --distances.");
    }
}

Opened open_reading(Reading reading, const ReadOptions& options, const Source& source,
                    ReadOptions& used) {
    Opened hull{.notes = source.notes()};
    hull.notes.add(reading.notes);
    Parent& parent = hull.project.design.parent;
    const bool is_project = reading.project.has_value();
    if (is_project) {
        hull.project = std::move(*reading.project);
    }
    std::optional<DesignFigures> saved = std::move(reading.saved_figures);
    const Particulars saved_particulars = parent.particulars;
    const bool has_steps = !hull.project.design.steps.empty();
    if (has_steps && moves_points(options)) {
        source.fail(0,
                    "A varied design cannot take --units, --scale, --flip-x, --ap or --baseline. "
                    "To resize it, use vary with --to-lpp, --to-beam and --to-draft.");
    }
    if (is_project && !moves_points(options)) {
        Particulars& particulars = parent.particulars;
        particulars.density = options.density.value_or(particulars.density);
        if (!has_steps) {
            particulars.lpp = options.lpp.value_or(particulars.lpp);
            particulars.draft = options.draft.value_or(particulars.draft);
        }
        used = options;
    } else {
        try {
            Placed placed = place(is_project ? parent_reading(parent) : std::move(reading), options,
                                  source, hull.notes);
            placed.parent.fit = parent.fit;
            parent = std::move(placed.parent);
            if (std::exchange(hull.project.boat, std::nullopt)) {
                hull.notes.warn(
                    "Moved or scaled, the boat is only offsets. To have its curves again, save it "
                    "and use generate hard-chine --fit.");
            }
            used = std::move(placed.used);
        } catch (const MissingParticulars&) {
            throw;
        } catch (const InputError& error) {
            source.fail(error.line(), error.cause());
        }
    }
    // The saved figures hold only for the hull where it lay, at its own draft.
    if (moves_points(options) || parent.particulars != saved_particulars) {
        saved.reset();
    }
    try {
        if (is_project) {
            build_project(hull, saved, options);
        } else {
            hull.parent = hull.design = make_ship(parent, hull.notes);
        }
    } catch (const InputError& error) {
        source.fail(error.line(), error.cause());
    }
    // The steps were solved at the parent's Lpp and draft, so the options describe their result.
    hull.design.particulars.lpp = options.lpp.value_or(hull.design.lpp());
    hull.design.particulars.draft = options.draft.value_or(hull.design.draft());
    used.lpp = hull.design.lpp();
    used.draft = hull.design.draft();
    return hull;
}

}  // namespace io

MissingParticulars::MissingParticulars(const std::string& file, const Need& need)
    : InputError(file, 0,
                 need.lpp && need.draft
                     ? "The file gives neither Lpp nor the draft. Give them with --lpp and --draft."
                 : need.lpp ? "The file does not give Lpp. Give it with --lpp."
                            : "The file does not give the draft. Give it with --draft."),
      need_(need) {}

}  // namespace hullvar
