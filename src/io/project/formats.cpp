#include "io/format_table.hpp"
#include "io/limits.hpp"
#include "io/project/json.hpp"
#include "io/project/project_file.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

/// An editor may have changed the encoding, though not that of a project with a very large mesh.
std::string_view json_text(const Source& source) {
    return source.bytes().size() > limits::text_bytes ? source.bytes() : source.text();
}

bool is_project_file(const Source& source) {
    if (has_extension(source.file(), ".hull")) {
        return true;
    }
    const std::string_view text = trimmed(source.text());
    return text.starts_with('{') && trimmed(text.substr(1)).starts_with('"');
}

Reading read_project_file(const Source& source, const ReadOptions& /*options*/) {
    try {
        auto [project, figures] = parse_project(json_text(source));
        Notes notes;
        if (project.boat && !curves_give_stations(*project.boat, project.design.parent)) {
            notes.warn(
                "The boat's curves do not give its saved stations. The hull follows the stations "
                "until you edit a curve.");
        }
        return {.notes = notes, .project = std::move(project), .saved_figures = figures};
    } catch (const InputError& error) {
        source.fail(error.line(), error.cause());
    }
}

std::string write_project_file(const Opened& hull, const Output& /*output*/, Notes& /*notes*/) {
    const std::vector<Step>& steps = hull.project.design.steps;
    Notes unused;
    const Ship rebuilt = apply_steps(hull.parent, steps, unused);
    if (rebuilt.lpp() != hull.design.lpp() || rebuilt.draft() != hull.design.draft()) {
        throw InputError(
            "A project cannot keep an --lpp or --draft that was given for a varied design. Leave "
            "it out, or convert the design to offsets first.");
    }
    return project_text(hull.project, design_figures(rebuilt, steps));
}

}  // namespace

void add_project_formats(std::vector<FormatEntry>& table) {
    table.push_back({.format = {"project", "HullVar project", {".hull"}},
                     .read = read_project_file,
                     .write = write_project_file,
                     .recognises = is_project_file,
                     .order = 0});
}

}  // namespace hullvar::io
