#include "hullvar/io/drawing_files.hpp"

#include <map>

#include "hullvar/core/error.hpp"
#include "io/drawing/writers.hpp"
#include "io/text/strings.hpp"

namespace hullvar {

FileContent drawing_file(const std::filesystem::path& file, const Drawing& drawing) {
    const std::map<std::string, std::string (*)(const Drawing&)> writers{
        {".pdf", write_pdf}, {".svg", write_svg}, {".png", write_png}, {".dxf", write_dxf}};
    const auto found = writers.find(io::lower_case(io::path_text(file.extension())));
    if (found == writers.end()) {
        throw InputError(io::path_text(file), 0,
                         "A drawing's name must end in .pdf, .svg, .png or .dxf.");
    }
    return {file, found->second(drawing)};
}

FileContent lines_plan_file(const std::filesystem::path& file, const Ship& ship, const Ship* parent,
                            LinesPlanOptions options) {
    options.one_scale =
        options.one_scale || io::lower_case(io::path_text(file.extension())) == ".dxf";
    return drawing_file(file, lines_plan(ship, parent, options));
}

FileContent picture_file(const std::filesystem::path& file, const Picture& picture) {
    if (io::lower_case(io::path_text(file.extension())) != ".png") {
        throw InputError(io::path_text(file), 0, "A picture's name must end in .png.");
    }
    return {file, write_picture(picture)};
}

}  // namespace hullvar
